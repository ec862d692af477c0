// While a boundary shows its fallback, what it hides keeps the handlers that it had.
// needs: React 19
import { Suspense, use } from 'react';
const Star = () => <i>*</i>;
const Button = (props) => <button {...props} />;
const Loading = ({ children }) => <Suspense fallback={<i>wait</i>}>{children}</Suspense>;
let finish;
const cache = { 2: new Promise((done) => (finish = done)) };
function Details({ id }) {
  return <p>{cache[id] ? use(cache[id]) : 'first'}</p>;
}
export default function Page({ id }) {
  return (
    <div>
      <Star />
      <Star />
      <button id="k" onClick={() => document.getElementById('save').click()}>
        shortcut
      </button>
      <Loading>
        <Button id="save" onClick={() => log('save', id)}>
          <Star />
        </Button>
        <Details id={id} />
      </Loading>
    </div>
  );
}
export const steps = [
  { props: { id: 1 } },
  { props: { id: 2 } },
  { click: '#k' },
  { run: () => finish('second'), until: '#save:not([style*=none])' },
  { click: '#k' },
];
export const leftToReact = true;
