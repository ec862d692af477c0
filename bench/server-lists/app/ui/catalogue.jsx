import Link from 'next/link';

function Stock({ count }) {
  const colours = count ? 'bg-green-100 text-green-800' : 'bg-red-100 text-red-800';
  return <span className={`rounded-full px-2 text-xs ${colours}`}>{count ? `${count} in stock` : 'Sold out'}</span>;
}

function Details({ product }) {
  return (
    <>
      <td className="px-4 py-2 text-gray-600">{product.category}</td>
      <td className="px-4 py-2 text-right tabular-nums">${product.price.toFixed(2)}</td>
      <td className="px-4 py-2">
        <span className="text-amber-500">★</span> {product.rating.toFixed(1)}
      </td>
      <td className="px-4 py-2">
        <Stock count={product.stock} />
      </td>
    </>
  );
}

export function Catalogue({ products }) {
  return (
    <table className="w-full text-sm">
      <tbody>
        {products.map((product) => (
          <tr key={product.id} className="border-b hover:bg-gray-50">
            <td className="px-4 py-2">
              <a href={`/products/${product.id}`} className="font-medium">
                {product.name}
              </a>
              <p className="text-xs text-gray-500">{product.sku}</p>
            </td>
            <Details product={product} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function LinkedCatalogue({ products }) {
  return (
    <table className="w-full text-sm">
      <tbody>
        {products.map((product) => (
          <tr key={product.id} className="border-b hover:bg-gray-50">
            <td className="px-4 py-2">
              <Link href={`/products/${product.id}`} prefetch={false} className="font-medium">
                {product.name}
              </Link>
              <p className="text-xs text-gray-500">{product.sku}</p>
            </td>
            <Details product={product} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}
