// Generates programs that mix steady and unsteady components with what could make a shared tree stale.
const fc = require('fast-check');
const { COMPONENTS, OTHERS, STEADY } = require('./program-parts.js');

const value = fc.constantFrom('a', 'b', 'c', '1', 'turn % 3');
const oneOf = (...arbitraries) => fc.oneof(...arbitraries);

const handler = oneOf(
  fc.nat(99).map((id) => `onClick={() => log(${id}, a, b, c, turn)}`),
  fc.nat(99).map((id) => `onClick={a ? () => log(${id}, b) : undefined}`),
  fc.nat(99).map((id) => `onClick={() => { log(${id}, flushes); flushSync(() => setFlushes(flushes + 1)); }}`),
  fc.nat(99).map((id) => `onClick={() => log(${id}, flushes)}`),
);

/** What a component needs for its kind of fault to show. */
const OWN_PROPS = {
  Keeps: "onClick={() => log('undo', a, b, c)}",
  CallsLater: "onClick={() => log('later', a, b, c)}",
  Compares: 'onClick={() => {}}',
  ComparesTwo: 'onClick={same} onKeyDown={same}',
  CallsInRender: 'onLabel={() => a + b}',
  Cancels: "onClick={Object.assign(() => {}, { cancel: () => log('cancel', a) })}",
  Loading: 'v={a}',
  Focuses: "onClick={() => log('after focus', flushes)}",
  CallsBoth: "onClick={() => flushSync(() => setFlushes(flushes + 1))} onDone={() => log('done', flushes)}",
};

function propsFor(tag) {
  const isHost = /^[a-z]/.test(tag);
  const choices = [
    handler,
    value.map((text) => `${isHost ? 'title' : 'v'}={${text}}`),
    value.map((text) => `style={{ width: ${text} }}`),
    value.map((text) => `{...(${text} ? { lang: 'en' } : {})}`),
    ...(isHost ? [] : [fc.constant('item={item}'), fc.constant('item={item}')]),
    ...(isHost || tag === 'Press' ? [fc.constantFrom('ref={stableRef}', 'ref={held}')] : []),
  ];
  const distinct = (props) => [...new Map(props.map((text) => [text.split('=')[0], text])).values()].join(' ');
  return fc.array(oneOf(...choices), { maxLength: 3 }).map(distinct);
}

function element(depth, key = '') {
  const tag = fc.oneof(
    { weight: 2, arbitrary: fc.constantFrom(...STEADY) },
    { weight: 1, arbitrary: fc.constantFrom(...OTHERS) },
  );
  return tag.chain((name) =>
    fc
      .tuple(propsFor(name), fc.array(child(depth - 1), { maxLength: depth > 0 ? 3 : 1 }))
      .map(([props, children]) => `<${name} ${key} ${OWN_PROPS[name] ?? props}>${children.join('')}</${name}>`),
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

const ROW_PROPS = '{ id, a, b, c, turn, flushes, setFlushes, same, first, second, memoisedRows }';

const small = fc.nat(2);
const props = fc.record({ a: small, b: small, c: small, ids: fc.constantFrom('pqr', 'pqr', 'rpq', 'qr', 'spqr', '') });
const step = oneOf(
  props.map((given) => `{ props: ${JSON.stringify(given)} }`),
  small.map((a) => `{ props: { a: ${a}, b: 0, c: 0, ids: 'pqr' } }`),
  fc.constant("{ run: () => document.querySelectorAll('a').forEach((link) => link.click()) }"),
  fc.nat(70).map((position) => `{ fire: ['click', ${position}] }`),
  fc.nat(8).map((position) => `{ fire: ['click', ${position}] }`),
  fc.constantFrom(
    '{ run: () => void item.n++ }',
    '{ run: writeOwnState }',
    '{ run: writeOwnState, props: { a: 0, b: 0, c: 0, ids: "pqr" } }',
    '{ run: () => void (SETTINGS.unit++, FROZEN.flags.level++) }',
    '{ run: () => toasts.splice(0).forEach(({ undo }) => undo?.()) }',
    "{ run: () => void words.push('x') }",
    "{ run: () => document.querySelectorAll('input').forEach((field) => (field.value = 'filled')) }",
    "{ run: () => document.getElementById('next').click() }",
  ),
);

const program = fc
  .tuple(
    fc.array(element(2), { minLength: 1, maxLength: 3 }),
    // With nothing in it that changes, a component is skipped if anything lets it be.
    fc.array(
      fc
        .constantFrom(...OTHERS, 'CallsBoth', 'Focuses')
        .map((name) => `<${name} ${OWN_PROPS[name] ?? ''}><a onClick={() => log(a)} /></${name}>`),
      { minLength: 2, maxLength: 2 },
    ),
    element(0),
    element(0),
    element(1),
    fc.boolean(),
    fc.array(step, { minLength: 20, maxLength: 20 }),
  )
  .map(([trees, bare, first, second, inRow, suspends, steps]) => {
    // A memoised element cannot hold itself.
    const without = (jsx, name) =>
      jsx.replace(/<Clones v=\{1\}>\{second\}<\/Clones>|\{[\w ?:]+\}/g, (part) => part.replace(name, ''));
    const page = `${COMPONENTS}
// How often a suspended render is tried again is React's business.
const logRender = (...values) => ${suspends ? 'values' : 'log(...values)'};
function Row(${ROW_PROPS}) { return <Box>${inRow}<Tone v={1} /></Box>; }
export default (props) => <Suspense><Page {...props} /></Suspense>;
function Page({ a, b, c, ids }) {
  const [turn, setTurn] = useState(0);
  const [flushes, setFlushes] = useState(0);
  const draft = useRef();
  const held = useRef();
  draft.current = c;
  const same = () => {};
  const memoisedRows = useMemo(() => [...ids].map((id) => <Tone key={id} v={a} onClick={() => log(id, a)}><Renders v={id} /></Tone>), [ids]);
  const second = useMemo(() => ${without(second, /.*(first|second).*/)}, []);
  const first = useMemo(() => ${without(first, /.*first.*/)}, [c]);
  return (
    <Draft.Provider value={draft}>
      ${[...trees, ...bare].join('\n      ')}
      <div>{[...ids].map((id) => <Row key={id} {...${ROW_PROPS}} />)}</div>
      <i id="field" tabIndex={0} onFocus={() => flushSync(() => setFlushes(flushes + 1))} />
      <Plain><Press v={1}>steady</Press></Plain>
      <em id="next" onClick={() => ${suspends ? 'startTransition(() => setTurn(turn + 1))' : 'setTurn(turn + 3)'}} />
      <Waits turn={turn} />
    </Draft.Provider>
  );
}`;
    const entry = `import { FROZEN, item, SETTINGS, toasts, words, writeOwnState } from './page.jsx';
export { default } from './page.jsx';
export const steps = [{ props: { a: 0, b: 0, c: 0, ids: 'pqr' } }, ${steps.join(', ')}];`;
    return { './page.jsx': page, './steps.js': entry };
  });

module.exports = { programFor: (seed) => fc.sample(program, { seed, numRuns: 1, unbiased: true })[0] };
