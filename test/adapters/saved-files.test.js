// Files as people and generators save them.
import { compile } from '../support/compile.js';

const card = "import { block } from 'next-blocks'\nexport default block(() => <p><b /></p>)\n";
const lines = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');

test.each([
  ['optional fields', `interface Big {\n${lines(2500, (n) => `  field${n}?: string`)}\n}`],
  ['callbacks', `interface Big {\n${lines(2500, (n) => `  on${n}: () => void`)}\n}`],
  ['type arguments in a body', `interface Big {\n${lines(2500, (n) => `  list${n}: Array<string>;`)}\n}`],
  ['conditionals', lines(2500, (n) => `export const value${n} = Math.PI ? 1 : 2`)],
  ['unclosed brackets in strings', lines(2500, (n) => `export const text${n} = '(<br>'`)],
])('a flat file of %s is not too deep', (_, flat) => {
  expect(compile(`${card}${flat}`)).toMatchObject({ diagnostics: [], decisions: [{ outcome: 'compiled' }] });
});

test('a macro that allocates without end is an error at its place, and the next one still gets its value', () => {
  const greedy = 'macro((() => { for (const all = []; ; ) all.push(Array(1e7).fill(0.5)); })())';
  const { code, diagnostics } = compile(
    `import { macro } from 'next-blocks';\n${greedy};\nexport default macro(6 * 7);`,
  );
  // A busy machine reaches the time limit first.
  expect(diagnostics).toMatchObject([
    { line: 2, severity: 'error', code: expect.stringMatching(/^macro-(memory|timeout)$/) },
  ]);
  expect(code).toContain('export default (42)');
});

test('mixed line endings leave a multi-line attribute as it is', () => {
  const source = `${card.split('\n')[0]}\r\nexport default block(({ id }) => <p><b title="one\ntwo" lang={\`a\nb\`}>{id}</b></p>)\n`;
  const { code } = compile(source);
  expect(code).not.toBe(source);
  expect(code).toContain('title="one\ntwo"');
});
