import { cn } from '../cn.js';

export function Table({ className, ...props }) {
  return <table data-slot="table" className={cn('w-full text-sm', className)} {...props} />;
}

export function TableHeader({ className, ...props }) {
  return <thead data-slot="table-header" className={cn('border-b', className)} {...props} />;
}

export function TableBody({ className, ...props }) {
  return <tbody data-slot="table-body" className={cn('divide-y', className)} {...props} />;
}

export function TableRow({ className, ...props }) {
  return (
    <tr
      data-slot="table-row"
      className={cn('transition-colors hover:bg-gray-50 data-[state=selected]:bg-gray-100', className)}
      {...props}
    />
  );
}

export function TableHead({ className, ...props }) {
  return <th data-slot="table-head" className={cn('h-10 px-2 text-left font-medium', className)} {...props} />;
}

export function TableCell({ className, ...props }) {
  return <td data-slot="table-cell" className={cn('p-2 align-middle whitespace-nowrap', className)} {...props} />;
}
