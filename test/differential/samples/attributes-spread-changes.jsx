// A spread gains and loses attributes, handlers and children, and later attributes win.
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

export default block(({ rest }) => (
  <div>
    {[rest].map((props) => (
      <p key="only" title="first" {...props} lang="last" />
    ))}
  </div>
));

// unforeseen

export const steps = [
  { props: { rest: { id: 'a', children: 'one', lang: 'lost' } } },
  { props: { rest: { title: undefined, onClick: note('spread'), style: { top: 1 }, children: <i>two</i> } } },
  { click: 'i' },
  { props: { rest: { children: 'three' } } },
  { click: 'p' },
  { props: { rest: null } },
];
export const ownedByReact = 1;
