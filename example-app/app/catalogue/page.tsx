import { connection } from 'next/server';
import { Intro } from '@/components/intro';
import { RefreshButton } from './refresh-button';
import { listSeeds, type Seed } from './seeds';

export const metadata = { title: 'Catalogue' };

function SeedRow({ seed }: { seed: Seed }) {
  return (
    <tr>
      <th scope="row">
        {seed.name} <small>{seed.kind}</small>
      </th>
      <td className="number">{seed.days}</td>
      <td className="number">€{seed.price.toFixed(2)}</td>
      <td className="number">{seed.packets || <span className="falling">Sold out</span>}</td>
    </tr>
  );
}

export default async function CataloguePage() {
  await connection();
  const seeds = listSeeds(Date.now());
  return (
    <>
      <Intro title="A long list in a server component">
        Ordinary JSX, with nothing from next-blocks in it. View the page&apos;s source: below the HTML, React&apos;s
        payload has the markup of one row and the values of 500. A refresh changes the stock and keeps the nodes.
      </Intro>
      <section className="card stack">
        <div>
          <RefreshButton />
        </div>
        <table className="table fixed">
          <thead>
            <tr>
              <th scope="col">Variety</th>
              <th scope="col" className="number">
                Days
              </th>
              <th scope="col" className="number">
                Price
              </th>
              <th scope="col" className="number">
                Packets
              </th>
            </tr>
          </thead>
          <tbody>
            {seeds.map((seed) => (
              <SeedRow key={seed.id} seed={seed} />
            ))}
          </tbody>
        </table>
      </section>
    </>
  );
}
