// Which of an app's own components are proved steady, and which only pass their children on.
import { createProject } from '../support/project.js';

const PRELUDE = `
  import * as React from 'react';
  import { createContext, forwardRef, memo, useCallback, useContext, useEffect, useId, useRef, useState } from 'react';
  import { mergeProps } from '@base-ui/react/merge-props';
  import { useRender } from '@base-ui/react/use-render';
  import { cva } from 'class-variance-authority';
  import { Check, icons as allIcons, X } from 'lucide-react';
  import Image from 'next/image';
  import { Checkbox, Slot } from 'radix-ui';
  import { cn, FROZEN, OPEN, say } from './helpers';`;

const HELPERS = `
  import { clsx } from 'clsx';
  import { twMerge } from 'tailwind-merge';
  export function cn(...inputs: unknown[]) { return twMerge(clsx(inputs)); }
  export const FROZEN = { a: { text: 'A' } } as const;
  export const OPEN = { a: 'A' };
  let language = 'en';
  export const setLanguage = (next: string) => void (language = next);
  export const say = () => language;`;

/** What the page's type list says of the wrapper. */
function verdictOn(wrapper, options) {
  const project = createProject({
    'helpers.ts': HELPERS,
    'wrapper.tsx': `${PRELUDE}\n${wrapper}`,
    'page.tsx': `import { W } from './wrapper'; import { Check } from 'lucide-react';
      export const Page = ({ a }) => <p><Check /><Check /><Check /><Check /><Check /><input /><W>{a}</W></p>;`,
  });
  const { code } = project.compile('page.tsx', { auto: true, ...options });
  expect(code).toContain('_shared(');
  const list = /function _types\(\) \{([^}]*)\}/.exec(code)[1];
  if (/_unlessChanged\(.*W\]/.test(list)) return 'watched';
  const [limits] = new Function('W', 'Check', list)('W').find((group) => group.includes('W')) ?? [];
  if (limits === undefined) return 'as written';
  return limits === null ? 'passChildren' : limits.length ? 'steadyWithout' : 'steady';
}

test.each([
  'export const W = ({ className, ...rest }) => <td data-slot="cell" className={cn("a", className)} {...rest} />;',
  `const variants = cva('a', { variants: { size: { big: 'b' } } });
   function W({ size, asChild = false, ...props }: React.ComponentProps<'b'>) {
     const Comp = asChild ? Slot.Root : 'button'; return <Comp className={variants({ size })} {...props} />; }
   export { W, variants };`,
  `export const W = React.forwardRef<HTMLElement, {}>((props, ref) =>
     <Checkbox.Root ref={ref} {...props}><Checkbox.Indicator><Check /></Checkbox.Indicator></Checkbox.Root>);
   W.displayName = Checkbox.Root.displayName;`,
  'const Inner = (props) => <b {...props} />; export const W = memo(Inner);',
  'const Inner = (props) => <b {...props} />; export const W = Object.assign(Inner, { Part: Inner });',
  `const tones = { ok: { label: 'Fine' } }; export const W = ({ tone }) => <b>{tones[tone]?.label.toUpperCase()}</b>;`,
  'export const W = ({ id }) => <b>{FROZEN[id].text}</b>;',
  'const icons = { yes: Check, no: X }; export function W({ is }) { const Icon = icons[is]; return <Icon />; }',
  `export const W = ({ render, ...props }) => useRender({ defaultTagName: 'a', render, props });`,
  `const base = [cn('a', 'b')]; export const W = ({ className }) => <b className={cn(base, className)} />;`,
  'export function W({ name }) { const Icon = allIcons[name]; return Icon ? <Icon /> : null; }',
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
  'export const W = ({ id }) => <b>{OPEN[id]}</b>;',
  `export const tones = { ok: 'a' }; export const W = ({ id }) => <b>{tones[id]}</b>;`,
  'const shown = OPEN && OPEN; export const W = () => <b>{shown.a}</b>;',
])('is steady while a table is unchanged: %s', (wrapper) => expect(verdictOn(wrapper)).toBe('watched'));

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
  'export const W = ({ onDone }) => <b onClick={async () => { await 1; onDone(); }} />;',
  'export const W = ({ onDone }) => <b onClick={() => setTimeout(onDone)} />;',
  'export function W() { let clicks = 0; return <b onClick={() => alert(++clicks)} />; }',
  'export const W = memo((props) => <b {...props} />, () => false);',
  'export const W = () => <b css={{}} />;',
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
  ["export const W = styled('td')({ top: 0 });", 'passChildren'],
  [
    'export const W = styled(Checkbox.Root, { name: "Box" })(({ theme }) => ({ top: theme.spacing(1) }));',
    'passChildren',
  ],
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
