import { Intro } from '@/components/intro';
import { OrdersDemo } from '@/orders/orders-demo';

export const metadata = { title: 'Orders' };

export default function OrdersPage() {
  return (
    <>
      <Intro title="A table of libraries' components">
        TanStack Table, with a Radix checkbox, a menu and icons in each of 200 rows. Both sides have the same source,
        which imports nothing from next-blocks. Auto mode compiles the second, so React skips what has not changed.
      </Intro>
      <OrdersDemo />
    </>
  );
}
