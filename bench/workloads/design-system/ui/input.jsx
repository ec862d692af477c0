import { cn } from '../cn.js';

export function Input({ className, ...props }) {
  return <input data-slot="input" className={cn('h-9 rounded-md border px-3 text-sm', className)} {...props} />;
}
