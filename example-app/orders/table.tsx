import * as CheckboxPrimitive from '@radix-ui/react-checkbox';
import * as DropdownMenu from '@radix-ui/react-dropdown-menu';
import { type ColumnDef, flexRender, getCoreRowModel, getSortedRowModel, useReactTable } from '@tanstack/react-table';
import { ArrowUpDown, Check, Clock, Ellipsis, SquareCheck, Truck, Undo2 } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import type { Order } from './orders';

function Checkbox(props: ComponentProps<typeof CheckboxPrimitive.Root>) {
  return (
    <CheckboxPrimitive.Root className="tick-box" {...props}>
      <CheckboxPrimitive.Indicator>
        <Check size={14} />
      </CheckboxPrimitive.Indicator>
    </CheckboxPrimitive.Root>
  );
}

function Menu({ label, children }: { label: string; children: ReactNode }) {
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger className="remove" aria-label={label}>
        <Ellipsis size={16} />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="end">
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

function MenuItem(props: ComponentProps<typeof DropdownMenu.Item>) {
  return <DropdownMenu.Item className="menu-item" {...props} />;
}

const columns: ColumnDef<Order>[] = [
  {
    id: 'select',
    header: ({ table }) => (
      <Checkbox
        aria-label="Select all"
        checked={table.getIsAllRowsSelected()}
        onCheckedChange={(checked) => table.toggleAllRowsSelected(checked === true)}
      />
    ),
    cell: ({ row }) => (
      <Checkbox
        aria-label={`Select ${row.id}`}
        checked={row.getIsSelected()}
        onCheckedChange={(checked) => row.toggleSelected(checked === true)}
      />
    ),
  },
  { accessorKey: 'customer', header: 'Customer' },
  {
    accessorKey: 'shipped',
    header: 'Status',
    cell: ({ row }) => (
      <span className="tag">
        {row.original.shipped ? <Truck size={14} /> : <Clock size={14} />}
        <span className="wide-only">{row.original.shipped ? 'Shipped' : 'Waiting'}</span>
      </span>
    ),
  },
  {
    accessorKey: 'cents',
    header: ({ column }) => (
      <button className="sort" onClick={() => column.toggleSorting()}>
        Total <ArrowUpDown size={14} />
      </button>
    ),
    cell: ({ row }) => `$${(row.original.cents / 100).toFixed(2)}`,
  },
  {
    id: 'actions',
    cell: ({ row, table }) => (
      <Menu label={`Actions for ${row.id}`}>
        <MenuItem onSelect={() => table.setRowSelection({ [row.id]: true })}>
          <SquareCheck size={16} /> Select only this
        </MenuItem>
        <MenuItem onSelect={() => table.resetRowSelection()}>
          <Undo2 size={16} /> Clear the selection
        </MenuItem>
      </Menu>
    ),
  },
];

export function OrdersTable({ orders }: { orders: Order[] }) {
  const table = useReactTable({
    data: orders,
    columns,
    autoResetAll: false,
    getRowId: (order) => order.id,
    getCoreRowModel: getCoreRowModel(),
    getSortedRowModel: getSortedRowModel(),
  });
  return (
    <table className="table orders">
      <thead>
        <tr>
          {table.getFlatHeaders().map((header) => (
            <th key={header.id}>{flexRender(header.column.columnDef.header, header.getContext())}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.getRowModel().rows.map((row) => (
          <tr key={row.id} data-selected={row.getIsSelected()}>
            {row.getVisibleCells().map((cell) => (
              <td key={cell.id}>{flexRender(cell.column.columnDef.cell, cell.getContext())}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
