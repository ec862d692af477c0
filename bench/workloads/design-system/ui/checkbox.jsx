import { Check } from 'lucide-react';
import { Checkbox as Primitive } from 'radix-ui';
import { cn } from '../cn.js';

export function Checkbox({ className, ...props }) {
  return (
    <Primitive.Root
      data-slot="checkbox"
      className={cn('size-4 rounded border data-[state=checked]:bg-blue-600', className)}
      {...props}
    >
      <Primitive.Indicator className="grid place-content-center text-white">
        <Check className="size-3.5" />
      </Primitive.Indicator>
    </Primitive.Root>
  );
}
