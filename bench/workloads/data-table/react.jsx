import {
  flexRender,
  getCoreRowModel,
  getFilteredRowModel,
  getSortedRowModel,
  useReactTable,
} from '@tanstack/react-table';
import { useState } from 'react';
import { Toolbar } from '../design-system/toolbar.jsx';
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from '../design-system/ui/table.jsx';
import { columns } from './columns.jsx';

export default function App({ items, onAction }) {
  const [showsHelp, setShowsHelp] = useState(false);
  const [rowSelection, setRowSelection] = useState({});
  const table = useReactTable({
    data: items,
    columns,
    state: { rowSelection },
    meta: { onAction },
    getRowId: (item) => item.id,
    onRowSelectionChange: setRowSelection,
    getCoreRowModel: getCoreRowModel(),
    getFilteredRowModel: getFilteredRowModel(),
    getSortedRowModel: getSortedRowModel(),
  });
  return (
    <main>
      <Toolbar
        filter={table.getColumn('shelf').getFilterValue() ?? ''}
        onFilter={(text) => table.getColumn('shelf').setFilterValue(text)}
        selectedCount={Object.keys(rowSelection).length}
        showsHelp={showsHelp}
        onHelp={() => setShowsHelp(!showsHelp)}
      />
      <Table>
        <TableHeader>
          {table.getHeaderGroups().map((group) => (
            <TableRow key={group.id}>
              {group.headers.map((header) => (
                <TableHead key={header.id}>{flexRender(header.column.columnDef.header, header.getContext())}</TableHead>
              ))}
            </TableRow>
          ))}
        </TableHeader>
        <TableBody>
          {table.getRowModel().rows.map((row) => (
            <TableRow key={row.id} data-product={row.id} data-state={row.getIsSelected() && 'selected'}>
              {row.getVisibleCells().map((cell) => (
                <TableCell key={cell.id}>{flexRender(cell.column.columnDef.cell, cell.getContext())}</TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </main>
  );
}
