import Head from 'next/head';
import { block, For } from 'next-blocks';
import { useState } from 'react';
import { Choice } from '@/components/choice';
import { Intro } from '@/components/intro';

interface Planet {
  name: string;
  /** From the Sun, in astronomical units. */
  distance: number;
  /** In kilometres. */
  diameter: number;
  /** In metres per second squared. */
  gravity: number;
}

type Measure = Exclude<keyof Planet, 'name'>;

const MEASURES: { value: Measure; label: string }[] = [
  { value: 'distance', label: 'Distance' },
  { value: 'diameter', label: 'Diameter' },
  { value: 'gravity', label: 'Gravity' },
];

export function getServerSideProps(): { props: { planets: Planet[] } } {
  const planets = [
    { name: 'Mercury', distance: 0.4, diameter: 4879, gravity: 3.7 },
    { name: 'Venus', distance: 0.7, diameter: 12104, gravity: 8.9 },
    { name: 'Earth', distance: 1, diameter: 12756, gravity: 9.8 },
    { name: 'Mars', distance: 1.5, diameter: 6792, gravity: 3.7 },
    { name: 'Jupiter', distance: 5.2, diameter: 142984, gravity: 23.1 },
    { name: 'Saturn', distance: 9.6, diameter: 120536, gravity: 9 },
    { name: 'Uranus', distance: 19.2, diameter: 51118, gravity: 8.7 },
    { name: 'Neptune', distance: 30.1, diameter: 49528, gravity: 11 },
  ];
  return { props: { planets } };
}

const PlanetTable = block(function PlanetTable({ planets }: { planets: Planet[] }) {
  return (
    <table className="table">
      <thead>
        <tr>
          <th scope="col">Planet</th>
          <th scope="col" className="number">
            Distance, au
          </th>
          <th scope="col" className="number">
            Diameter, km
          </th>
          <th scope="col" className="number">
            Gravity, m/s²
          </th>
        </tr>
      </thead>
      <tbody>
        <For each={planets}>
          {(planet) => (
            <tr key={planet.name}>
              <th scope="row">{planet.name}</th>
              <td className="number">{planet.distance.toFixed(1)}</td>
              <td className="number">{planet.diameter.toLocaleString('en')}</td>
              <td className="number">{planet.gravity.toFixed(1)}</td>
            </tr>
          )}
        </For>
      </tbody>
    </table>
  );
});

export default function PlanetsPage({ planets }: { planets: Planet[] }) {
  const [measure, setMeasure] = useState<Measure>('distance');
  return (
    <>
      <Head>
        <title>Pages Router · next-blocks</title>
      </Head>
      <Intro title="The Pages Router">
        The same API, with data from <code>getServerSideProps</code>. The rows have keys, so sorting moves them rather
        than building them again.
      </Intro>
      <section className="card stack narrow" aria-label="Planets">
        <Choice legend="Sort by" options={MEASURES} value={measure} onChange={setMeasure} />
        <PlanetTable planets={planets.toSorted((a, b) => a[measure] - b[measure])} />
      </section>
    </>
  );
}
