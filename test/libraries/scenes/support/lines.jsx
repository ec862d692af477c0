// Enough to be worth skipping, from a small package.
import { Separator } from '@radix-ui/react-separator';

export const Lines = () => (
  <>
    <Separator />
    <Separator />
  </>
);
