import { cookies } from 'next/headers';

const MATERIALS = ['Oak', 'Linen', 'Copper', 'Slate', 'Wool', 'Glass', 'Cedar'];
const THINGS = ['lamp', 'stool', 'shelf', 'throw', 'kettle', 'planter', 'mirror', 'tray', 'bench', 'vase', 'rack'];
const CATEGORIES = ['Kitchen', 'Living room', 'Garden', 'Office', 'Bedroom'];

/** The `day` cookie changes one price in ten. */
export async function loadProducts(count) {
  const day = Number((await cookies()).get('day')?.value ?? 0);
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `${MATERIALS[id % 7]} ${THINGS[id % 11]} no. ${id}`,
    sku: `SKU-${((id + 1) * 7919).toString(36).toUpperCase()}`,
    category: CATEGORIES[(id * id) % 5],
    price: (((id * 3571) % 20000) + 499) / 100 + (id % 10 ? 0 : day),
    rating: 3 + ((id * 13) % 21) / 10,
    stock: (id * 37) % 23,
  }));
}
