import { Catalogue } from '../../ui/catalogue.jsx';
import { loadProducts } from '../../ui/products.js';

export default async function Page({ searchParams }) {
  const { rows = 500 } = await searchParams;
  return <Catalogue products={await loadProducts(Number(rows))} />;
}
