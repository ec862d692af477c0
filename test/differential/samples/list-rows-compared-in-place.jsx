// A row is skipped while all that it reads is the same. Whatever changes, in place or not, shows or is heard.
import { block } from 'next-blocks';

function Row({ row, isPicked, ...rest }) {
  return <Line row={row} isPicked={isPicked} onPick={rest.onPick} />;
}
function Line(props) {
  const { row, isPicked } = props;
  const { owner } = row;
  return (
    <li id={row.id} className={isPicked ? 'on' : ''} onClick={() => props.onPick(row, owner)}>
      <b>{row.change.toLocaleString('en')}</b>
      <i>{row.isLoaded ? row.details.text : '…'}</i>
      <u>{row.tags}</u>
    </li>
  );
}
export default block(({ rows, picked, onPick }) => (
  <ul>
    {rows.map((row) => (
      <Row key={row.id} row={row} isPicked={row.id === picked} onPick={onPick} />
    ))}
  </ul>
));

const rowOf = (id) => ({
  id,
  change: 0,
  tags: 'new',
  owner: { name: 'Ada' },
  get details() {
    if (!this.isLoaded) log('read too early');
    return { text: this.text };
  },
});
const rows = [rowOf('a'), rowOf('b')];
const [first] = rows;
const onPick = (row, owner) => log(row === rows[0], owner.name);
const after = (change, props) => ({ before: change, props: { rows, onPick, ...props }, click: '#a' });

export const steps = [
  { props: { rows, onPick } },
  after(() => (first.change = -0)),
  after(() => Object.assign(first, { isLoaded: true, text: 'here' })),
  after(() => (first.text = 'there')),
  after(() => (first.owner = { name: 'Grace' })),
  after(() => (first.tags = ['old'])),
  after(() => first.tags.push('sold')),
  after(() => (first.tags = 'new')),
  after(() => (rows[0] = { ...first })),
  after(() => {}, { picked: 'a' }),
  after(() => {}, { picked: 'a', onPick: () => log('another handler') }),
];
export const ownedByReact = 1;
