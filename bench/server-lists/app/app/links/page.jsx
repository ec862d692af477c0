import { LinkedCatalogue } from '../../ui/catalogue.jsx';
import { loadProducts } from '../../ui/products.js';

export default async function Page({ searchParams }) {
  const { rows = 500 } = await searchParams;
  return <LinkedCatalogue products={await loadProducts(Number(rows))} />;
}
