// A fragment that gains a ref keeps its children, and finds those of a block that does not render again.
// needs: React 19
import { Fragment, useRef } from 'react';
import { block } from 'next-blocks';

const Results = block(({ ids }) => (
  <ul>
    {[...ids].map((id) => (
      <li key={id}>
        <button>{id}</button>
      </li>
    ))}
  </ul>
));
const constant = <Results ids="xy" />;

export default function Page({ isOn }) {
  const [swapped, late] = [useRef(null), useRef(null)];
  const form = [<input key="name" />, <Results key="results" ids="ab" />];
  return (
    <main>
      <a onClick={() => swapped.current.focusLast()}>swapped</a>
      <u onClick={() => late.current.focusLast()}>late</u>
      {isOn ? <Fragment ref={swapped}>{form}</Fragment> : <>{form}</>}
      <Fragment ref={isOn ? late : undefined}>
        {constant}
        <hr />
      </Fragment>
      {constant}
    </main>
  );
}

export const steps = [
  { props: {} },
  { focus: 'input', type: 'kept' },
  { props: { isOn: true } },
  { click: 'a' },
  { click: 'u' },
];
export const handsOver = true;
