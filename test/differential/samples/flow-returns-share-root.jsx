// Early returns with the same root keep it, and what is alike inside it.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ state }) => {
  if (state === 'loading')
    return (
      <div>
        <h1>title</h1>
        <p>wait</p>
      </div>
    );
  if (state === 'form')
    return (
      <div>
        <h1>title</h1>
        <input />
      </div>
    );
  if (state === 'text') return <div>only text</div>;
  return (
    <div className="done">
      <h1>title</h1>
      <p>
        <b>{state}</b>
      </p>
    </div>
  );
});

export const steps = withProps('state', ['loading', 'a', 'form', 'b', 'text', 'loading', 'form']);
export const leftToReact = true;
