// needs: @tanstack/react-table <9
// The table, its rows and its columns stay the same objects while what they answer changes.
import {
  flexRender,
  getCoreRowModel,
  getFilteredRowModel,
  getSortedRowModel,
  useReactTable,
} from '@tanstack/react-table';
import { useState } from 'react';
import { Badge, Button, Checkbox } from './support/controls.jsx';

function SortButton({ column }) {
  return (
    <Button id="sort" onClick={() => column.toggleSorting()}>
      Name {column.getIsSorted()}
    </Button>
  );
}

const columns = [
  {
    id: 'select',
    header: ({ table }) => (
      <Checkbox
        id="all"
        checked={table.getIsAllRowsSelected()}
        onCheckedChange={(on) => table.toggleAllRowsSelected(on)}
      />
    ),
    cell: ({ row }) => (
      <Checkbox
        id={`select-${row.id}`}
        checked={row.getIsSelected()}
        onCheckedChange={(on) => row.toggleSelected(on)}
      />
    ),
  },
  {
    accessorKey: 'name',
    header: ({ column }) => <SortButton column={column} />,
    cell: ({ row, getValue }) => <Badge tone={row.getIsSelected() ? 'loud' : 'calm'}>{getValue()}</Badge>,
  },
  {
    id: 'actions',
    cell: ({ row, table }) => (
      <Button id={`rename-${row.id}`} onClick={() => table.options.meta.rename(row.original)}>
        {table.options.meta.text}
      </Button>
    ),
  },
];

function Summary({ table }) {
  return <Badge>{table.getSelectedRowModel().rows.length} selected</Badge>;
}

const fruit = ['pear', 'apple', 'plum'].map((name) => ({ id: name, name }));

export function Table({ log, text }) {
  const [data, setData] = useState(fruit);
  function rename(item) {
    log(item.name);
    setData(data.map((other) => (other === item ? { ...item, name: `${item.name}s` } : other)));
  }
  const table = useReactTable({
    data,
    columns,
    meta: { rename, text },
    getRowId: ({ id }) => id,
    getCoreRowModel: getCoreRowModel(),
    getSortedRowModel: getSortedRowModel(),
    getFilteredRowModel: getFilteredRowModel(),
  });
  const name = table.getColumn('name');
  return (
    <div>
      <input
        id="filter"
        value={name.getFilterValue() ?? ''}
        onChange={(event) => name.setFilterValue(event.target.value)}
      />
      <Button id="hide" onClick={() => name.toggleVisibility()} />
      <Summary table={table} />
      <table>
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
    </div>
  );
}
Table.steps = [
  'click #select-plum',
  'click #sort',
  'click #rename-pear',
  'click #rename-pear',
  'click #all',
  'click #hide',
  'click #hide',
  'type #filter',
];
