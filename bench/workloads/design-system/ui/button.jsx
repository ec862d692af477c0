import { cva } from 'class-variance-authority';
import { Slot } from 'radix-ui';
import { cn } from '../cn.js';

const buttonClasses = cva(
  'inline-flex items-center justify-center gap-2 rounded-md text-sm font-medium transition-colors focus-visible:ring-2 disabled:opacity-50',
  {
    variants: {
      variant: {
        solid: 'bg-blue-600 text-white hover:bg-blue-700',
        outline: 'border bg-white hover:bg-gray-100',
        ghost: 'hover:bg-gray-100',
      },
      size: { normal: 'h-9 px-4', small: 'h-8 px-3', icon: 'size-8' },
    },
    defaultVariants: { variant: 'solid', size: 'normal' },
  },
);

export function Button({ className, variant, size, asChild = false, ...props }) {
  const Tag = asChild ? Slot.Root : 'button';
  return <Tag data-slot="button" className={cn(buttonClasses({ variant, size }), className)} {...props} />;
}
