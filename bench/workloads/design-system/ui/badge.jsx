import { cva } from 'class-variance-authority';
import { cn } from '../cn.js';

const badgeClasses = cva('inline-flex items-center gap-1 rounded-full border px-2 py-0.5 text-xs font-medium', {
  variants: {
    tone: { active: 'bg-green-100 text-green-900', draft: 'bg-amber-100 text-amber-900', archived: 'text-gray-500' },
  },
});

export function Badge({ className, tone, ...props }) {
  return <span data-slot="badge" className={cn(badgeClasses({ tone }), className)} {...props} />;
}
