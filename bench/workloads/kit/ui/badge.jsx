import { classNames } from './class-names.js';

export function Badge({ className, tone = 'neutral', children, ...props }) {
  return (
    <span data-slot="badge" className={classNames('badge', tone, className)} {...props}>
      {children}
    </span>
  );
}
