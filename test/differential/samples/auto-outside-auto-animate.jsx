// auto-animate puts removed rows back until their animation ends, and the list changes meanwhile.
export default function Queue({ ids }) {
  return (
    <ul>
      {[...ids].map((id) => (
        <li key={id}>
          <b>{id}</b>
        </li>
      ))}
    </ul>
  );
}
let controller;
const start = () =>
  void (controller = require('@formkit/auto-animate').default(document.querySelector('ul'), { duration: 1e7 }));
// Where a leaving row is drawn depends on the clock.
const dropStyles = () =>
  new Promise((resolve) => setTimeout(resolve)).then(() =>
    document.querySelectorAll('li').forEach((row) => row.removeAttribute('style')),
  );
const show = (ids) => ({ props: { ids }, run: dropStyles });
export const steps = [
  show('abcd'),
  { run: start },
  show('acd'),
  show('dace'),
  show(''),
  show('xy'),
  { run: () => (controller.destroy(), document.querySelector('ul').replaceChildren()) },
];
