import { ChevronDown, ChevronRight, Minus, Plus } from 'lucide-react';
import { createContext, useContext, useMemo, useState } from 'react';
import { formatPrice } from '../design-system/products.js';
import { Toolbar } from '../design-system/toolbar.jsx';
import { Avatar, AvatarFallback } from '../design-system/ui/avatar.jsx';
import { Badge } from '../design-system/ui/badge.jsx';
import { Button } from '../design-system/ui/button.jsx';
import { Checkbox } from '../design-system/ui/checkbox.jsx';
import { useListing } from '../design-system/use-listing.jsx';

const Selection = createContext(null);

function Row({ product }) {
  const { selected, toggle } = useContext(Selection);
  const [open, setOpen] = useState(false);
  const [quantity, setQuantity] = useState(1);
  return (
    <li data-product={product.id} className="flex items-center gap-3 p-2">
      <Checkbox
        aria-label="Select"
        checked={selected.includes(product.id)}
        onCheckedChange={() => toggle(product.id)}
      />
      <Avatar>
        <AvatarFallback>{product.name.slice(0, 2)}</AvatarFallback>
      </Avatar>
      <Button variant="ghost" size="small" aria-expanded={open} onClick={() => setOpen(!open)}>
        {open ? <ChevronDown /> : <ChevronRight />} {product.name}
      </Button>
      <Badge tone={product.status}>{product.status}</Badge>
      <Button variant="outline" size="icon" aria-label="Fewer" onClick={() => setQuantity(Math.max(1, quantity - 1))}>
        <Minus />
      </Button>
      <span>{quantity}</span>
      <Button variant="outline" size="icon" aria-label="More" onClick={() => setQuantity(quantity + 1)}>
        <Plus />
      </Button>
      <strong>{formatPrice(product.cents * quantity)}</strong>
      {open && (
        <p>
          {product.stock} on the {product.shelf} shelf
        </p>
      )}
    </li>
  );
}

export default function App({ items }) {
  const { shown, selected, toggle, toolbar } = useListing(items);
  const selection = useMemo(() => ({ selected, toggle }), [selected, toggle]);
  return (
    <Selection.Provider value={selection}>
      <main>
        <Toolbar {...toolbar} />
        <ul>
          {shown.map((product) => (
            <Row key={product.id} product={product} />
          ))}
        </ul>
      </main>
    </Selection.Provider>
  );
}
