// Generates programs that mix steady and unsteady components with what could make a shared tree stale.
const fc = require('fast-check');

const COMPONENTS = `
import { cloneElement, createContext, forwardRef, memo, startTransition, Suspense, useContext, useEffect, useLayoutEffect,
  useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';

const join = (...names) => names.filter(Boolean).join(' ');
const TONES = { 0: 'calm', 1: 'warm', 2: 'hot' };
const Box = ({ className, v, item, ...rest }) => <div className={join('box', className)} data-v={v} {...rest} />;
const Tone = ({ v, children, onClick }) => <span className={TONES[v]} onClick={onClick}>{children}</span>;
const Styled = ({ sx, children }) => <s title={sx?.hover.n}>{children}</s>;
const Press = forwardRef(({ onClick, children, v }, ref) => <b ref={ref} title={v} onClick={(event) => onClick?.(event)}>{children}</b>);
const Reader = ({ item, children, onClick }) => <i onClick={onClick}>{item?.n}{children}</i>;
const MemoReader = memo(Reader);
const DeepMemo = (props) => <u><MemoReader {...props} /></u>;
function Toggle({ children }) { const [on, setOn] = useState(false); return <div onClick={() => setOn(!on)}>{on ? 'on' : 'off'}{children}</div>; }
const Clones = ({ children, v }) => cloneElement(children, { title: v });

let outside = 0;
const Draft = createContext();
const never = new Promise(() => {});
function Renders({ v, children }) { logRender('render', v); return <div>{children}</div>; }
const MemoRenders = memo(Renders);
function Measures({ v, children }) { useLayoutEffect(() => void log('measure', v)); return <div>{children}</div>; }
function Follows({ children }) { useLayoutEffect(() => void log('children'), [children]); return <div>{children}</div>; }
function Watches({ onClick, children }) { useLayoutEffect(() => void log('handler'), [onClick]); return <div>{children}</div>; }
const ReadsOutside = ({ children }) => <div>{outside}{children}</div>;
const ReadsRef = ({ children }) => <div>{useContext(Draft).current}{children}</div>;
const InlineRef = ({ children }) => <div ref={(node) => void log('ref', !!node)}>{children}</div>;
function Stateful({ children, v }) {
  const [count, setCount] = useState(0);
  return <Box onClick={() => setCount(count + 1)}><Tone v={v}>{count}</Tone><Box>{children}</Box></Box>;
}
function Waits({ turn }) { if (turn === 2) throw never; return null; }

const item = { n: 0 };
const words = ['w'];
const stableRef = (node) => void log('stable ref', !!node);`;

const STEADY = ['div', 'span', 'Box', 'Box', 'Tone', 'Styled', 'Press', 'Reader', 'MemoReader', 'DeepMemo', 'Toggle'];
const UNSTEADY = 'Renders MemoRenders Measures Follows Watches ReadsOutside ReadsRef InlineRef Stateful'.split(' ');

const value = fc.constantFrom('a', 'b', 'c', '1', 'turn % 3');
const oneOf = (...arbitraries) => fc.oneof(...arbitraries);

const handler = oneOf(
  fc.nat(99).map((id) => `onClick={() => log(${id}, a, b, c, turn)}`),
  fc.nat(99).map((id) => `onClick={a ? () => log(${id}, b) : undefined}`),
  fc.nat(99).map((id) => `onClick={() => { log(${id}, flushes); flushSync(() => setFlushes(flushes + 1)); }}`),
);

function propsFor(tag) {
  const isHost = /^[a-z]/.test(tag);
  const choices = [
    handler,
    value.map((text) => `${isHost ? 'title' : 'v'}={${text}}`),
    value.map((text) => `style={{ width: ${text} }}`),
    value.map((text) => `{...(${text} ? { lang: 'en' } : {})}`),
    ...(isHost ? [] : [fc.constant('item={item}'), fc.constant('item={item}')]),
    ...(tag === 'Styled'
      ? [value.map((text) => `sx={{ hover: { n: ${text} } }}`), fc.constant('sx={{ hover: item }}')]
      : []),
    ...(isHost || tag === 'Press' ? [fc.constantFrom('ref={stableRef}', 'ref={held}')] : []),
  ];
  const distinct = (props) => [...new Map(props.map((text) => [text.split('=')[0], text])).values()].join(' ');
  return fc.array(oneOf(...choices), { maxLength: 3 }).map(distinct);
}

function element(depth, key = '') {
  const tag = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...STEADY) },
    { weight: 1, arbitrary: fc.constantFrom(...UNSTEADY) },
  );
  return tag.chain((name) =>
    fc
      .tuple(propsFor(name), fc.array(child(depth - 1), { maxLength: depth > 0 ? 3 : 1 }))
      .map(([props, children]) => `<${name} ${key} ${props}>${children.join('')}</${name}>`),
  );
}

function child(depth) {
  const leaf = oneOf(
    value.map((text) => `{${text}}`),
    fc.constantFrom('text', '{words}', '{[...words]}', '{b ? first : second}', '{first}', '{memoisedRows}'),
    fc.constantFrom('<input value="fixed" onChange={() => {}} />', '<Clones v={1}>{second}</Clones>'),
  );
  if (depth < 0) return leaf;
  const inner = element(depth);
  return oneOf(
    leaf,
    inner,
    inner,
    fc.tuple(value, inner).map(([test, shown]) => `{${test} > 0 && ${shown}}`),
    fc.tuple(value, inner, inner).map(([test, yes, no]) => `{${test} ? ${yes} : ${no}}`),
    inner.map((only) => `<Clones v={c}>${only}</Clones>`),
    element(depth, 'key={id}').map((row) => `{[...ids].map((id) => ${row.replace(/log\((\d+),/g, 'log($1, id,')})}`),
  );
}

/** Only what an outline may hold, though its holes may bring anything. */
function steadyElement(depth) {
  const leaf = oneOf(
    value.map((text) => `{${text}}`),
    value.map((text) => `{${text} && <Tone v={1} />}`),
    value.map((text) => `{${text} ? <Tone v={1}><b /></Tone> : <Tone v={2}>no</Tone>}`),
    fc.constantFrom('text', '{id}', '{words}', '{b ? first : second}', '{first}', '{memoisedRows}'),
  );
  const inner = depth > 0 ? steadyElement(depth - 1) : leaf;
  const inHole = depth > 0 ? fc.tuple(value, inner).map(([test, shown]) => `{${test} > 0 && ${shown}}`) : leaf;
  const isOutlined = (props) => !/\.\.\.|ref=/.test(props);
  return fc
    .constantFrom(...STEADY)
    .chain((name) =>
      fc
        .tuple(propsFor(name).filter(isOutlined), fc.array(oneOf(leaf, inner, inner, inHole), { maxLength: 3 }))
        .map(
          ([props, children]) =>
            `<${name} ${props.replace(/log\((\d+),/, 'log($1, id,')}>${children.join('')}</${name}>`,
        ),
    );
}

/** A row that is large enough to be outlined. */
const outlinedRow = (inside, key = '') => `<Box ${key}>${inside}<Tone v={1}><b /><i /><u /></Tone></Box>`;
const ROW_PROPS = '{ id, a, b, c, turn, flushes, setFlushes, first, second, memoisedRows }';

const small = fc.nat(2);
const props = fc.record({ a: small, b: small, c: small, ids: fc.constantFrom('pqr', 'pqr', 'rpq', 'qr', 'spqr', '') });
const step = oneOf(
  props.map((given) => `{ props: ${JSON.stringify(given)} }`),
  small.map((a) => `{ props: { a: ${a}, b: 0, c: 0, ids: 'pqr' } }`),
  fc.nat(70).map((position) => `{ fire: ['click', ${position}] }`),
  fc.nat(8).map((position) => `{ fire: ['click', ${position}] }`),
  fc.constantFrom(
    '{ run: () => void item.n++ }',
    '{ run: () => void outside++ }',
    "{ run: () => void words.push('x') }",
    "{ run: () => document.querySelectorAll('input').forEach((field) => (field.value = 'filled')) }",
    "{ run: () => document.getElementById('next').click() }",
  ),
);

const program = fc
  .tuple(
    fc.array(element(2), { minLength: 1, maxLength: 3 }),
    element(0),
    element(0),
    steadyElement(1),
    steadyElement(1),
    fc.boolean(),
    fc.array(step, { minLength: 14, maxLength: 14 }),
  )
  .map(([trees, first, second, inRow, inList, suspends, steps]) => {
    // An array that changes inside a memoised element is a known difference: see docs/sharing.md.
    const constant = (jsx) =>
      jsx.replace(
        /\{b \? first : second\}|\{first\}|\{words\}|\{memoisedRows\}|<Clones v=\{1\}>\{second\}<\/Clones>/g,
        '',
      );
    return `${COMPONENTS}
// How often a suspended render is tried again is React's business.
const logRender = (...values) => ${suspends ? 'values' : 'log(...values)'};
function Row(${ROW_PROPS}) { return ${outlinedRow(inRow)}; }
export default function Page({ a, b, c, ids }) {
  const [turn, setTurn] = useState(0);
  const [flushes, setFlushes] = useState(0);
  const draft = useRef();
  const held = useRef();
  draft.current = c;
  const first = useMemo(() => ${constant(first)}, [c]);
  const second = useMemo(() => ${constant(second)}, []);
  const memoisedRows = useMemo(() => [...ids].map((id) => <Tone key={id} v={a} onClick={() => log(id, a)}><Renders v={id} /></Tone>), [ids]);
  return (
    <Draft.Provider value={draft}><Suspense>
      ${trees.join('\n      ')}
      <div>{[...ids].map((id) => <Row key={id} {...${ROW_PROPS}} />)}</div>
      <Box>{[...ids].map((id) => ${outlinedRow(inList, 'key={id}')})}</Box>
      <Press v={1}>steady</Press>
      <em id="next" onClick={() => ${suspends ? 'startTransition(() => setTurn(turn + 1))' : 'setTurn(turn + 3)'}} />
      <Waits turn={turn} />
    </Suspense></Draft.Provider>
  );
}
export const steps = [{ props: { a: 0, b: 0, c: 0, ids: 'pqr' } }, ${steps.join(', ')}];`;
  });

module.exports = { programFor: (seed) => fc.sample(program, { seed, numRuns: 1, unbiased: true })[0] };
