// A spread turns out to hold a ref, inner HTML, a form action, or an event that does not bubble.
import { block } from 'next-blocks';
import { note, withProps } from './support/kit.jsx';

const List = block(({ rest }) => (
  <div>
    {[rest].map((props) => (
      <button key="only" {...props} />
    ))}
  </div>
));
export default ({ rests }) => rests.map((rest, index) => <List key={index} rest={rest} />);

// unforeseen
const rests = [
  { ref: (node) => node?.setAttribute('data-ref', 'called') },
  { dangerouslySetInnerHTML: { __html: '<i>html</i>' } },
  { id: 'enter', onMouseEnter: note('enter') },
  { formAction: '/go' },
];

export const steps = [...withProps('rests', [rests.map(() => ({ title: 'plain' })), rests]), { hover: '#enter' }];
export const handsOver = true;
