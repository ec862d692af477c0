import { Intro } from '@/components/intro';
import { GridDemo } from '@/grid/grid-demo';

const CONFIG = `// next.config.mjs
import { withBlocks } from 'next-blocks/next';

export default withBlocks(nextConfig);`;

const COMPONENT = `// Any component
import { block } from 'next-blocks';

const Row = block(({ quote }) => <tr>…</tr>);`;

export default async function GridPage({ searchParams }: { searchParams: Promise<{ seed?: string | string[] }> }) {
  const seed = Number((await searchParams).seed) | 0;
  return (
    <>
      <Intro title="The same page as React, with a fraction of the work">
        One table component, with and without <code>block()</code>. Every row changes in every frame, and your browser
        measures what that costs.
      </Intro>
      <GridDemo key={seed} seed={seed} />
      <section className="card">
        <h2>All that it takes</h2>
        <div className="columns">
          <pre>{CONFIG}</pre>
          <pre>{COMPONENT}</pre>
        </div>
      </section>
    </>
  );
}
