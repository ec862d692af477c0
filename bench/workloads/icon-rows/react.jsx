import { Archive, CircleCheck, CircleDashed, MapPin, Package, Pencil, Star } from 'lucide-react';
import { formatPrice } from '../design-system/products.js';
import { Toolbar } from '../design-system/toolbar.jsx';
import { Badge } from '../design-system/ui/badge.jsx';
import { Button } from '../design-system/ui/button.jsx';
import { Table, TableBody, TableCell, TableRow } from '../design-system/ui/table.jsx';
import { useListing } from '../design-system/use-listing.jsx';

const statusIcons = { active: CircleCheck, draft: CircleDashed, archived: Archive };

function Status({ status }) {
  const Icon = statusIcons[status];
  return (
    <Badge tone={status}>
      <Icon className="size-3" /> {status}
    </Badge>
  );
}

export default function App({ items, onEdit }) {
  const { shown, selected, toggle, toolbar } = useListing(items);
  return (
    <main>
      <Toolbar {...toolbar} />
      <Table>
        <TableBody>
          {shown.map((product) => (
            <TableRow
              key={product.id}
              data-product={product.id}
              data-state={selected.includes(product.id) && 'selected'}
            >
              <TableCell>
                <Button variant="ghost" size="icon" aria-label="Select" onClick={() => toggle(product.id)}>
                  <Star className={selected.includes(product.id) ? 'fill-amber-400' : undefined} />
                </Button>
              </TableCell>
              <TableCell className="font-medium">{product.name}</TableCell>
              <TableCell>
                <Status status={product.status} />
              </TableCell>
              <TableCell>
                <MapPin className="size-4" /> {product.shelf}
              </TableCell>
              <TableCell>
                <Package className="size-4" /> {product.stock}
              </TableCell>
              <TableCell className="text-right">{formatPrice(product.cents)}</TableCell>
              <TableCell>
                <Button variant="outline" size="small" onClick={() => onEdit(product)}>
                  <Pencil /> Edit
                </Button>
              </TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </main>
  );
}
