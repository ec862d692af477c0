import { ArrowRight, Heart, MapPin, Package } from 'lucide-react';
import Image from 'next/image';
import Link from 'next/link';
import { formatPrice } from '../design-system/products.js';
import { Toolbar } from '../design-system/toolbar.jsx';
import { Badge } from '../design-system/ui/badge.jsx';
import { Button } from '../design-system/ui/button.jsx';
import { Card, CardContent, CardFooter, CardHeader, CardTitle } from '../design-system/ui/card.jsx';
import { useListing } from '../design-system/use-listing.jsx';

function ProductCard({ product, selected, onToggle }) {
  return (
    <Card data-product={product.id} className={selected ? 'ring-2' : undefined}>
      <Image src={`/products/${product.id}.jpg`} alt={product.name} width={320} height={200} />
      <CardHeader>
        <CardTitle>
          <Link href={`/products/${product.id}`}>{product.name}</Link>
        </CardTitle>
        <Badge tone={product.status}>{product.status}</Badge>
      </CardHeader>
      <CardContent className="flex gap-3 text-sm">
        <strong>{formatPrice(product.cents)}</strong>
        <span>
          <Package className="size-4" /> {product.stock} left
        </span>
        <span>
          <MapPin className="size-4" /> {product.shelf}
        </span>
      </CardContent>
      <CardFooter>
        <Button variant="ghost" size="icon" aria-label="Select" aria-pressed={selected} onClick={onToggle}>
          <Heart className={selected ? 'fill-red-500' : undefined} />
        </Button>
        <Button variant="outline" size="small" asChild>
          <Link href={`/products/${product.id}/order`}>
            Order <ArrowRight />
          </Link>
        </Button>
      </CardFooter>
    </Card>
  );
}

export default function App({ items }) {
  const { shown, selected, toggle, toolbar } = useListing(items);
  return (
    <main>
      <Toolbar {...toolbar} />
      <ul className="grid grid-cols-4 gap-4">
        {shown.map((product) => (
          <ProductCard
            key={product.id}
            product={product}
            selected={selected.includes(product.id)}
            onToggle={() => toggle(product.id)}
          />
        ))}
      </ul>
    </main>
  );
}
