// A list of one pure component holds only its rows' props. It moves, changes and is handed over like any other.
import { memo, useMemo, useState } from 'react';
import { block } from 'next-blocks';

function Row({ row, isPicked, onPick, unit, isWide, position }) {
  return (
    <li className={isPicked ? 'on' : ''} onClick={() => onPick(row)}>
      <b>{row.name}</b>
      <i title={unit}>{isWide ? row.size : position}</i>
    </li>
  );
}
const MemoRow = memo(Row);

const Lists = block(({ rows, picked, onPick, keyOf, isCompact }) => {
  let count = 0;
  return (
    <div>
      <ul>
        {rows.map((row) => (
          <Row key={keyOf(row)} row={row} isPicked={row.id === picked} onPick={onPick} unit="a &amp; b" isWide />
        ))}
      </ul>
      <ol>
        <li>first</li>
        {rows.map((row) => {
          if (row.isHidden) return;
          return <Row key={count++} position={count} row={row} onPick={onPick} />;
        })}
      </ol>
      {isCompact ? (
        <menu>
          {rows.map((row) => (
            <Row key={row.id} row={row} position="-" onPick={onPick} />
          ))}
        </menu>
      ) : (
        <menu>
          {rows.map((row) => (
            <Row key={row.id} row={row} isWide onPick={onPick} />
          ))}
        </menu>
      )}
      <dl>
        {rows.map((row) => (
          <MemoRow key={row.id} row={row} isPicked={row.id === picked} onPick={onPick} />
        ))}
      </dl>
    </div>
  );
});
const Remembered = block(({ rows, onPick }) => {
  const list = useMemo(
    () => (
      <ul>
        {rows.map((row) => (
          <Row key={row.id} row={row} onPick={onPick} />
        ))}
      </ul>
    ),
    [rows, onPick],
  );
  return list;
});

export default (props) => [<Lists key="lists" {...props} />, <Remembered key="remembered" {...props} />];

// unforeseen
function Counter() {
  return useState('stateful')[0];
}
const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name, id) => ({ id, name, size: id * 2 }));
const onPick = (row) => log(row.name, row === a);
const keyOf = ({ id }) => id;
const rows = [a, b, c, d];
const show = (props, before) => ({ before, props: { rows, onPick, keyOf, ...props }, click: 'li' });
const handedOver = [{ ...a }, { ...b, name: <Counter /> }];
const collection = { map: (fn) => new Set(rows.map(fn).filter((element) => element?.props.row !== b)) };

export const steps = [
  show(),
  show({ picked: 2 }),
  show({}, () => (a.name = 'changed in place')),
  show({ rows: [a, c, d] }),
  show({ rows: [d, c, b, a] }),
  show({ rows: [d, b, c, a], isCompact: true }),
  show({}, () => rows.reverse()),
  show({}, () => (c.isHidden = true)),
  show({ keyOf: ({ id }) => `${id}` }),
  show({ keyOf: ({ id }) => `0${id}` }),
  show({ keyOf: ({ name }) => [name] }),
  show({ rows: Object.assign([a], { 3: d }) }),
  show({ rows: collection }),
  { props: { rows: [], onPick, keyOf } },
  show(),
  show({ rows: handedOver }),
  show({ rows: handedOver }, () => (handedOver[0].name = 'changed after the hand-over')),
];
export const handsOver = true;
