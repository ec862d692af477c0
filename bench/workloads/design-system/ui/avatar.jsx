import { Avatar as Primitive } from 'radix-ui';
import { cn } from '../cn.js';

export function Avatar({ className, ...props }) {
  return (
    <Primitive.Root
      data-slot="avatar"
      className={cn('flex size-8 overflow-hidden rounded-full', className)}
      {...props}
    />
  );
}

export function AvatarFallback({ className, ...props }) {
  return <Primitive.Fallback className={cn('grid size-full place-content-center bg-gray-100', className)} {...props} />;
}
