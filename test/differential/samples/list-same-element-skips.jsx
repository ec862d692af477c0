// React does not render a row again when given the very same element.
import { useMemo } from 'react';
import { block } from 'next-blocks';

let renders = 0;
const Row = block(({ id }) => {
  renders++;
  return (
    <li>
      <b>{id}</b>
    </li>
  );
});
export default block(function List({ n }) {
  const rows = useMemo(() => ['a', 'b'].map((id) => <Row key={id} id={id} />), []);
  return (
    <div>
      <p>{n}</p>
      <ul>{rows}</ul>
    </div>
  );
});

export const steps = [
  { props: { n: 1 } },
  { run: () => void (renders = 0) },
  { props: { n: 2 } },
  { run: () => log(renders) },
];
