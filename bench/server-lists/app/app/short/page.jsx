import Link from 'next/link';
import { Catalogue, LinkedCatalogue } from '../../ui/catalogue.jsx';
import { loadProducts } from '../../ui/products.js';

// Four lists of five rows, whose length the compiler cannot know.
export default async function Page() {
  const products = await loadProducts(5);
  return (
    <div>
      <nav>
        {products.map(({ id, category }) => (
          <Link key={id} href={`/categories/${id}`} prefetch={false}>
            {category}
          </Link>
        ))}
      </nav>
      <Catalogue products={products} />
      <LinkedCatalogue products={products} />
      <ul>
        {products.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
    </div>
  );
}
