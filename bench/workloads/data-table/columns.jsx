import { ArrowUpDown, Copy, Ellipsis, Pencil, Trash } from 'lucide-react';
import { formatPrice } from '../design-system/products.js';
import { Badge } from '../design-system/ui/badge.jsx';
import { Button } from '../design-system/ui/button.jsx';
import { Checkbox } from '../design-system/ui/checkbox.jsx';
import { Menu, MenuContent, MenuItem, MenuSeparator, MenuTrigger } from '../design-system/ui/menu.jsx';

export const columns = [
  {
    id: 'select',
    header: ({ table }) => (
      <Checkbox
        aria-label="Select all"
        checked={table.getIsAllRowsSelected() || (table.getIsSomeRowsSelected() && 'indeterminate')}
        onCheckedChange={(checked) => table.toggleAllRowsSelected(checked)}
      />
    ),
    cell: ({ row }) => (
      <Checkbox
        aria-label="Select"
        checked={row.getIsSelected()}
        onCheckedChange={(checked) => row.toggleSelected(checked)}
      />
    ),
  },
  {
    accessorKey: 'name',
    header: ({ column }) => (
      <Button variant="ghost" onClick={() => column.toggleSorting()}>
        Name <ArrowUpDown />
      </Button>
    ),
    cell: ({ row }) => <span className="font-medium">{row.getValue('name')}</span>,
  },
  { accessorKey: 'shelf', header: 'Shelf' },
  {
    accessorKey: 'status',
    header: 'Status',
    cell: ({ row }) => <Badge tone={row.original.status}>{row.original.status}</Badge>,
  },
  {
    accessorKey: 'cents',
    header: () => <div className="text-right">Price</div>,
    cell: ({ row }) => <div className="text-right">{formatPrice(row.original.cents)}</div>,
  },
  {
    id: 'actions',
    cell: ({ row, table }) => (
      <Menu>
        <MenuTrigger asChild>
          <Button variant="ghost" size="icon">
            <span className="sr-only">Actions</span>
            <Ellipsis />
          </Button>
        </MenuTrigger>
        <MenuContent align="end">
          <MenuItem onSelect={() => table.options.meta.onAction('edit', row.original)}>
            <Pencil /> Edit
          </MenuItem>
          <MenuItem onSelect={() => table.options.meta.onAction('copy', row.original)}>
            <Copy /> Copy
          </MenuItem>
          <MenuSeparator />
          <MenuItem className="text-red-600" onSelect={() => table.options.meta.onAction('delete', row.original)}>
            <Trash /> Delete
          </MenuItem>
        </MenuContent>
      </Menu>
    ),
  },
];
