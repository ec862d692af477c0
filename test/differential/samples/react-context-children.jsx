// A provider and stateful components inside a block; children from outside.
import { createContext, useContext, useState } from 'react';
import { block } from 'next-blocks';

const Tone = createContext('none');
function Reader() {
  const [n, setN] = useState(0);
  return (
    <u onClick={() => setN(n + 1)}>
      {useContext(Tone)} {n}
    </u>
  );
}
const Panel = block(({ tone, children }) => (
  <section>
    <header>
      <h2>{tone}</h2>
      <hr />
    </header>
    <Tone.Provider value={tone}>
      <div>{children}</div>
    </Tone.Provider>
  </section>
));
export default ({ tone }) => (
  <Panel tone={tone}>
    <Reader />
  </Panel>
);
export const steps = [{ props: { tone: 'warm' } }, { click: 'u' }, { props: { tone: 'cold' } }];
export const leftToReact = true;
