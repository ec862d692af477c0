// A small design system, for the scenes of libraries that have little to skip themselves.
import * as Primitive from '@radix-ui/react-checkbox';
import { cva } from 'class-variance-authority';
import classNames from 'classnames';
import { clsx } from 'clsx';
import { Check, Star } from 'lucide-react';
import { twMerge } from 'tailwind-merge';

const cn = (...classes) => twMerge(clsx(classes));
const badgeClasses = cva('px-2', { variants: { tone: { calm: 'text-gray-500', loud: 'text-red-500' } } });

export function Badge({ tone, className, ...props }) {
  return <span className={cn(badgeClasses({ tone }), className)} {...props} />;
}

export function Button({ wide, ...props }) {
  return <button type="button" className={classNames('button', { wide })} {...props} />;
}

export function Checkbox({ className, ...props }) {
  return (
    <Primitive.Root className={cn('size-4', className)} {...props}>
      <Primitive.Indicator>
        <Check />
      </Primitive.Indicator>
    </Primitive.Root>
  );
}

export const Stars = () => (
  <>
    <Star />
    <Star />
  </>
);
