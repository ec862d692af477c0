// Rows that were hydrated without a walk get foreign nodes, and then become other markup with the same tags.
export default function Rows({ ids, open }) {
  return (
    <ul>
      {ids.map((id) =>
        open ? (
          <li key={id}>
            <b>open</b>
            <i title="t">{id}</i>
            <u onClick={() => log(id)}>more</u>
          </li>
        ) : (
          <li key={id}>
            <b>shut</b>
            <i>-</i>
            <u id={`u${id}`}>{id}</u>
          </li>
        ),
      )}
    </ul>
  );
}
const ids = Array.from({ length: 34 }, (_, n) => n);
const decorate = () =>
  document.querySelectorAll('li > *').forEach((child) => child.before(document.createElement('s')));
export const steps = [
  { props: { ids } },
  { run: decorate, props: { ids } },
  { props: { ids, open: true } },
  { run: () => document.querySelector('li:last-child u').click() },
];
export const ownedByReact = 1;
