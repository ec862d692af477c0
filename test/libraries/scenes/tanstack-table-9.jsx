// needs: @tanstack/react-table >=9
import { flexRender, rowSelectionFeature, Subscribe, tableFeatures, useTable } from '@tanstack/react-table';
import { Badge, Checkbox } from './support/controls.jsx';

const features = tableFeatures({ rowSelectionFeature });
const data = [{ name: 'pear' }, { name: 'plum' }];

const columns = [
  {
    id: 'select',
    cell: ({ row, table }) => (
      <Subscribe source={table.atoms.rowSelection} selector={(selection) => Boolean(selection[row.id])}>
        {(checked) => (
          <Checkbox
            id={`select-${row.id}`}
            checked={checked}
            onCheckedChange={(on) => row.toggleSelected(on)}
            onClick={table.options.meta.log}
          />
        )}
      </Subscribe>
    ),
  },
  {
    accessorKey: 'name',
    cell: ({ row }) => <Badge tone={row.getIsSelected() ? 'loud' : 'calm'}>{row.original.name}</Badge>,
  },
];

export function Table({ log }) {
  const table = useTable({ features, data, columns, meta: { log } });
  return table.getRowModel().rows.map((row) => (
    <p key={row.id}>
      {row.getAllCells().map((cell) => (
        <span key={cell.id}>{flexRender(cell.column.columnDef.cell, cell.getContext())}</span>
      ))}
    </p>
  ));
}
Table.steps = ['click #select-1', 'click #select-0', 'click #select-1'];
