import type { ReactNode } from 'react';
import { Intro } from '@/components/intro';
import { Counter } from './counter';
import { Primes } from './primes';
import { Visitor } from './visitor';

export const metadata = { title: 'Basics' };

function Example({
  title,
  about,
  code,
  children,
}: {
  title: string;
  about: string;
  code: string;
  children: ReactNode;
}) {
  return (
    <section className="card columns">
      <div className="stack">
        <div>
          <h2>{title}</h2>
          <p className="note">{about}</p>
        </div>
        {children}
      </div>
      <pre>{code}</pre>
    </section>
  );
}

const COUNTER = `const Counter = block(() => {
  const [count, setCount] = useState(0);
  return (
    <button onClick={() => setCount(count + 1)}>
      Clicks: <b>{count}</b>
    </button>
  );
});`;

const VISITOR = `const Visitor = block(
  () => <p>{window.screen.width} px</p>,
  { ssr: false, fallback: <p>Waiting…</p> },
);`;

const PRIMES = `const PRIMES = macro(primesBelow(100));

// becomes
const PRIMES = [2, 3, 5, 7, 11, /* … */ 97];`;

export default function BasicsPage() {
  return (
    <>
      <Intro title="The basics">
        Three small things to copy: a block with state, a block for the browser alone, and a value worked out at build
        time.
      </Intro>
      <div className="stack">
        <Example title="block()" about="Wrap a component. Its props, hooks and events stay as they are." code={COUNTER}>
          <Counter />
        </Example>
        <Example
          title="ssr: false"
          about="This block never runs on the server, which sends the fallback."
          code={VISITOR}
        >
          <Visitor />
        </Example>
        <Example title="macro()" about="The build found these primes. Your browser got only the list." code={PRIMES}>
          <Primes />
        </Example>
      </div>
    </>
  );
}
