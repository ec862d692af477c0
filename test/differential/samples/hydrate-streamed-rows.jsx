// Rows of a table stream in, and one of them suspends with no hook.
import { Suspense } from 'react';
import { block } from 'next-blocks';
import { waitOnServer } from './support/late.jsx';

const Row = block(({ id }) => {
  waitOnServer();
  return (
    <tr id={id}>
      <td onClick={() => log(id)}>{id}</td>
    </tr>
  );
});
const Body = block(({ ids }) => (
  <tbody>
    {[...ids].map((id) => (
      <Row key={id} id={id} />
    ))}
  </tbody>
));
export default ({ ids }) => (
  <table className="grid">
    <Suspense fallback={<tbody />}>
      <Body ids={ids} />
    </Suspense>
  </table>
);

export const steps = [
  { props: { ids: 'ab' } },
  { stream: true, until: '.grid #a' },
  { click: '#b td' },
  { props: { ids: 'bca' } },
];
export const streamed = true;
