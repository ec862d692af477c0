// Which of an app's own components are proved steady, and which only pass their children on.
import { createProject } from '../support/project.js';

const PRELUDE = `
  import * as React from 'react';
  import { createContext, forwardRef, memo, useCallback, useContext, useEffect, useId, useMemo, useRef, useState } from 'react';
  import { mergeProps } from '@base-ui/react/merge-props';
  import { useRender } from '@base-ui/react/use-render';
  import { cva } from 'class-variance-authority';
  import { Check, icons as allIcons, X } from 'lucide-react';
  import Image from 'next/image';
  import { Checkbox, DropdownMenu, Slot } from 'radix-ui';
  import { cn, FROZEN, OPEN, say, SHALLOW, TYPED } from './helpers';`;

const HELPERS = `
  import { clsx } from 'clsx';
  import { twMerge } from 'tailwind-merge';
  export function cn(...inputs: unknown[]) { return twMerge(clsx(inputs)); }
  export const FROZEN = Object.freeze({ a: Object.freeze({ text: 'A' }) });
  export const SHALLOW = Object.freeze({ a: { text: 'A' } });
  export const TYPED = { a: 'A' } as const;
  export const OPEN = { a: 'A' };
  let language = 'en';
  export const setLanguage = (next: string) => void (language = next);
  export const say = () => language;`;

/** What the page's type list says of the wrapper. */
function factsOf(wrapper, options) {
  const project = createProject({
    'helpers.ts': HELPERS,
    'wrapper.tsx': `${PRELUDE}\n${wrapper}`,
    'page.tsx': `import { W } from './wrapper'; import { Check } from 'lucide-react';
      export const Page = ({ a }) => <p><Check /><Check /><Check /><Check /><Check /><input /><W onPick={a} icon={a} style={a} ref={a}>{a}</W></p>;`,
  });
  const { code } = project.compile('page.tsx', { auto: true, ...options });
  const list = /function _types\(\) \{\s*(.*)/.exec(code)[1];
  return new Function('W', 'Check', '_whileShown', list)('W', 'Check', String).find((group) =>
    group.includes('W'),
  )?.[0];
}

function verdictOn(wrapper, options) {
  const facts = factsOf(wrapper, options);
  if (!facts?.isSteady) return facts?.roles.children ? 'passChildren' : 'as written';
  return facts.unsteadyWith ? 'steadyWithout' : 'steady';
}

test.each([
  'export const W = ({ className, ...rest }) => <td data-slot="cell" className={cn("a", className)} {...rest} />;',
  `const variants = cva('a', { variants: { size: { big: 'b' } } });
   function W({ size, asChild = false, ...props }: React.ComponentProps<'b'>) {
     const Comp = asChild ? Slot.Root : 'button'; return <Comp className={variants({ size })} {...props} />; }
   export { W, variants };`,
  `export const W = React.forwardRef<HTMLElement, {}>((props, ref) =>
     <DropdownMenu.Label ref={ref} {...props} />);
   W.displayName = Checkbox.Root.displayName;`,
  'const Inner = (props) => <b {...props} />; export const W = memo(Inner);',
  'const Inner = (props) => <b {...props} />; export const W = Object.assign(Inner, { Part: Inner });',
  `const tones = { ok: { label: 'Fine' } }; export const W = ({ tone }) => <b>{tones[tone]?.label.toUpperCase()}</b>;`,
  'export const W = ({ id }) => <b>{FROZEN[id].text}</b>;',
  'const icons = { yes: Check, no: X }; export function W({ is }) { const Icon = icons[is]; return <Icon />; }',
  `const base = [cn('a', 'b')]; export const W = ({ className }) => <b className={cn(base, className)} />;`,
  `const ALL = [{ id: 1, icon: Check, tags: ['a'] }]; const byId = (id) => ALL.find((each) => each.id === id);
   export function W({ id }) { const { icon: Icon, tags } = byId(id); return <b><Icon />{tags.map((tag) => <i key={tag}>{tag}</i>)}</b>; }`,
  'const NAMES = { a: { n: 1 } }; export const W = () => <b>{Object.entries(NAMES).map(([key, { n }]) => key + n)}</b>;',
  `const DONE = new Set(['a']); export const W = ({ id }) => <b>{DONE.has(id)}</b>;`,
  'export const W = ({ onPick }) => <b>{[1, 2].map((n) => <i key={n} onClick={() => onPick(n)} />)}</b>;',
  'export const W = ({ n }) => <b>{useMemo(() => n * 2, [n])}</b>;',
  `const days = new Intl.DateTimeFormat('en'); export const W = ({ at }) => <b>{days.format(new Date(at))}</b>;`,
  'export function W() { const [on, setOn] = useState(false); return <Checkbox.Root checked={on} onCheckedChange={setOn} />; }',
  'export const W = () => <b onClick={say} />;',
  'export const W = ({ onDone }) => <b onClick={() => setTimeout(onDone)} />;',
  'const base = { id: 1 }; export const W = () => <b {...base} style={{ ...base }} />;',
  `export const site = process.env.SITE ?? 'here'; export const W = () => <b>{site}</b>;`,
  'enum Size { S = "s" } export const W = () => <b className={Size.S} />;',
  `const money = new Intl.NumberFormat('en'); export const W = ({ n }) => <b>{money.format(Math.abs(n))}</b>;`,
  `export function W({ on }) { const names = ['a']; if (on) names.push('b'); let n = 0; n++; return <b className={names.join(' ')}>{n}</b>; }`,
  'export function W({ onPick, id }) { const [on, setOn] = useState(false); return <b id={useId()} onClick={() => { setOn(!on); onPick(id); }} />; }',
  'export function W() { const ref = useRef(null); const focus = useCallback(() => ref.current.focus(), []); return <b ref={ref} onClick={focus} />; }',
  'export function W({ depth }) { return <b>{depth > 0 && <W depth={depth - 1} />}</b>; }',
])('is steady: %s', (wrapper) => expect(verdictOn(wrapper)).toBe('steady'));

test.each([
  `export const W = ({ as: Tag = 'p', ...rest }) => <Tag {...rest} />;`,
  'export const W = (props) => <Image alt="" {...props} />;',
])('is steady without certain props: %s', (wrapper) => expect(verdictOn(wrapper)).toBe('steadyWithout'));

test.each([
  'export const W = () => <b>{say()}</b>;',
  'const table = { a: 1 }; export const set = () => table.a++; export const W = () => <b>{table.a}</b>;',
  'const table = { a: 1 }; export const get = () => table; export const W = () => <b>{table.a}</b>;',
  'const table = { get a() { return Date.now(); } }; export const W = () => <b>{table.a}</b>;',
  `const base = ['a']; const keep = (...all) => (window.kept = all); export const leak = () => keep(base);
   export const W = () => <b className={cn(base)} />;`,
  'const base = { id: 1 }; export const leak = () => mergeProps(base); export const W = () => <b>{base.id}</b>;',
  'export function W() { const Icon = allIcons[say()]; return <Icon />; }',
  'const seen = new Set(); export const W = ({ id }) => <b>{seen.add(id).size}</b>;',
  'const make = () => { let n = 0; return () => n++; }; const next = make(); export const W = () => <b>{next()}</b>;',
  'const digit = /\\d/g; export const W = ({ text }) => <b>{String(digit.test(text))}</b>;',
  'export const W = () => <b>{Math.random()}</b>;',
  'export function W() { const Inner = () => <b />; return <Inner />; }',
  'export const W = () => <b>{W.count}</b>; W.count = 0; export const bump = () => W.count++;',
  'export const W = ({ html }) => <b dangerouslySetInnerHTML={{ __html: html }} />;',
  'export const W = () => <b>{new Date().getFullYear()}</b>;',
  'export const W = () => <b>{window.innerWidth}</b>;',
  'export function W() { console.log("rendered"); return <b />; }',
  'export function W({ onRender }) { onRender(); return <b />; }',
  'export function W() { useEffect(() => {}); return <b />; }',
  'export function W() { const count = useRef(0); return <b>{count.current}</b>; }',
  'export function W() { const [list] = useState([]); return <b>{list.length}</b>; }',
  'const Theme = createContext({}); export const W = () => <b>{useContext(Theme).name}</b>;',
  'export const W = () => <b ref={(node) => node?.focus()} />;',
  'export const W = ({ text }) => <input value={text} />;',
  'export const W = ({ src }) => <Image alt="" src={src} onError={() => {}} />;',
  'export function W() { const seen = []; return <b onClick={() => alert(seen.push(1))} />; }',
  'export function W() { const seen = useMemo(() => new Set(), []); return <b>{seen.size}</b>; }',
  'export function W({ onAsk }) { const [last, setLast] = useState(0); return <b onClick={() => setLast(onAsk())}>{last.n}</b>; }',
  'export function W() { const ref = useRef(0); const { current } = ref; return <b>{current}</b>; }',
  'export const W = ({ onEach }) => <b>{[1].map(onEach)}</b>;',
  'export const W = ({ id }) => <b>{SHALLOW[id].text}</b>;',
  'export const W = ({ id }) => <b>{TYPED[id]}</b>;',
  'export const W = ({ id }) => <b>{OPEN[id]}</b>;',
  'const same = OPEN; export const W = () => <b>{same.a}</b>;',
  'const all = [{ n: 1 }]; const first = () => all.at(0); export const bump = () => first().n++; export const W = () => <b>{all[0].n}</b>;',
  'const all = [{ n: 1 }]; export const bump = () => { for (const each of all) each.n++; }; export const W = () => <b>{all[0].n}</b>;',
  'const all = [{ n: 1 }]; export const bump = () => all.forEach((each) => each.n++); export const W = () => <b>{all[0].n}</b>;',
  'const all = [{ n: 1 }]; export const copy = [...all]; export const W = () => <b>{all[0].n}</b>;',
  'const all = [{ n: 1 }]; export const W = ({ onPick }) => <b onClick={() => onPick(all[0])}>{all[0].n}</b>;',
  'const all = new Map([[1, { n: 1 }]]); export const bump = () => all.get(1).n++; export const W = () => <b>{all.get(1).n}</b>;',
  'const start = new Date(0); export const W = () => <b>{start.getTime()}</b>;',
  `const days = new Intl.DateTimeFormat('en'); export const W = ({ at }) => <b>{days.format(at)}</b>;`,
  'const Part = () => <b />; const Parts = { Part }; export { Parts }; export const W = () => <Parts.Part />;',
  'const Part = ({ n }) => <b>{n}</b>; Part.defaultProps = { n: 1 }; export const W = () => <Part />;',
  'const Now = () => <b>{Date.now()}</b>; const As = ({ as: Tag }) => <Tag />; export const W = () => <As as={Now} />;',
  'const Now = () => <b>{Date.now()}</b>; const draw = () => <Now />; export const W = () => <p>{draw()}</p>;',
  'export const W = ({ on }) => <Slot.Root><input /></Slot.Root>;',
  'export function W() { let clicks = 0; return <b onClick={() => alert(++clicks)} />; }',
  'export const W = memo((props) => <b {...props} />, () => false);',
  'export const W = () => <b css={{}} />;',
  'export const W = ({ a }) => <spark-line points={[a]} />;',
  'export const W = ({ as: Tag, a }) => <Tag points={[a]} />;',
  'export const W = (props) => <b>{Object.keys(props).join()}</b>;',
  'export const W = ({ tag, ...props }) => useRender({ defaultTagName: tag, props });',
  'export const W = (options) => useRender({ ...options });',
  'export const W = ({ html }) => useRender({ props: { dangerouslySetInnerHTML: { __html: html } } });',
  'export class W extends React.Component { render() { return <b />; } }',
  'export let W = () => <b />; export const swap = () => { W = () => <i />; };',
  '// blocks-ignore\nexport const W = (props) => <b {...props} />;',
  'export function W({ children }) { useEffect(() => {}, [children]); return <b>{children}</b>; }',
  'export const W = memo(({ children }) => <b>{say()}{children}</b>);',
])('is rendered as written: %s', (wrapper) => expect(verdictOn(wrapper)).toBe('as written'));

test.each([
  'export const W = ({ children }) => <b>{say()}{children}</b>;',
  'export function W(props) { const { open, ...rest } = props; if (!open) return null; return <b title={say()} {...rest} />; }',
  `const Theme = createContext({}); export const W = ({ children }) => <Theme.Provider value={{}}>{children && <b>{children}</b>}</Theme.Provider>;`,
])('passes its children: %s', (wrapper) => expect(verdictOn(wrapper)).toBe('passChildren'));

test.each([
  ['event', '<b onClick={onPick} />'],
  ['event', '<b title={onPick && "can"} onClick={(event) => onPick?.(event)} />'],
  ['event', '<Slot.Root onClick={onPick}><b /></Slot.Root>'],
  ['newest', '<Checkbox.Root onCheckedChange={(on) => onPick(!on)} />'],
  [undefined, '<Checkbox.Root onCheckedChange={onPick} onClick={onPick} />'],
  [undefined, '<b onClick={async () => { await 1; onPick(); }} />'],
  [undefined, '<b onClick={() => setTimeout(() => onPick())} />'],
  [undefined, '<b onClick={() => alert({ onPick })} />'],
  [undefined, '<b onClick={() => alert(<i onClick={onPick} />)} />'],
  [undefined, '<b onBlur={() => onPick.cancel()} />'],
  [undefined, '<b ref={onPick} />'],
  [undefined, '<my-tag pick={onPick} />'],
  [undefined, '<b onClick={useCallback(() => onPick(), [])} />'],
  [undefined, '<Slot.Root onClick={onPick}><Late /></Slot.Root>'],
])('the role of a handler is %s in %s', (role, jsx) => {
  const late = 'const Late = ({ onClick }) => <b onClick={() => setTimeout(onClick)} />;';
  expect(factsOf(`${late} export const W = ({ onPick }) => ${jsx};`)?.roles.onPick).toBe(role);
});

test.each([
  ['content', '<b>{children ?? icon}</b>'],
  ['content', '<Slot.Root>{children}</Slot.Root>'],
  ['watched', '<DropdownMenu.Item>{children}</DropdownMenu.Item>'],
  [undefined, '<DropdownMenu.Item title={say()}>{children}</DropdownMenu.Item>'],
  [undefined, '<Inner>{children}</Inner>'],
  [undefined, '<React.Suspense><b>{children}</b></React.Suspense>'],
  [undefined, '<b>{React.Children.count(children)}{children}</b>'],
  [undefined, '<b onClick={() => alert(children)}>{children}</b>'],
  [undefined, 'useMemo(() => <b>{children}</b>, [])'],
])('the role of children is %s in %s', (role, jsx) => {
  const inner = 'const Inner = memo((props) => <b {...props} />);';
  expect(factsOf(`${inner} export const W = ({ children, icon }) => ${jsx};`)?.roles.children).toBe(role);
});

test.each([
  [['asChild'], `({ asChild, ...props }) => { const Tag = asChild ? Slot.Root : 'b'; return <Tag {...props} />; }`],
  [['asChild'], '(props) => <DropdownMenu.Trigger {...props} />'],
  [['bare'], '({ bare, children }) => <DropdownMenu.Trigger asChild={bare}>{children}</DropdownMenu.Trigger>'],
  ['always', '({ children }) => <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>'],
  [undefined, '({ children }) => <DropdownMenu.Trigger>{children}</DropdownMenu.Trigger>'],
])('it is a slot with %j: %s', (slotting, fn) => expect(factsOf(`export const W = ${fn};`).slotting).toEqual(slotting));

test.each([
  ["export const W = styled('td')({ top: 0 });", 'passChildren'],
  ['export const W = styled(Check, { name: "Box" })(({ theme }) => ({ top: theme.spacing(1) }));', 'passChildren'],
  ['const Cell = emotion.td<{ wide: boolean }>`top: 0`; export const W = emotion(Cell)`left: 0`;', 'passChildren'],
  ['export const W = styled(memo(({ children }) => <b>{children}</b>))({});', 'as written'],
  ['export const W = styled(W)({});', 'as written'],
  ["export const W = cn('td')({});", 'as written'],
])('of styled components, %s is: %s', (wrapper, verdict) => {
  const imports = "import { styled } from '@mui/material/styles'; import emotion from '@emotion/styled';";
  expect(verdictOn(imports + wrapper)).toBe(verdict);
});

test('a user can vouch for a component, but an opt-out weighs more', () => {
  const wrapper = 'export const W = () => <b>{say()}</b>;';
  expect(verdictOn(wrapper, { steady: { components: [/^W/] } })).toBe('steady');
  expect(verdictOn(wrapper, { steady: { components: ['W'] }, auto: { skip: ['W'] } })).toBe('as written');
});
