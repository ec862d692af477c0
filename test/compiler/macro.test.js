const { evaluateMacro } = require('../../dist/cjs/compiler/macro/evaluate.js');
const { isMacroCall } = require('../../src/compiler/source/api.ts');
const { contains } = require('../../src/compiler/source/ast.ts');
const { Bindings } = require('../../src/compiler/source/bindings.ts');
const { parse } = require('../../src/compiler/source/parse.ts');

/** Evaluates the last outermost macro of the source. */
function evaluate(body, filename = 'file.tsx') {
  const text = `import { macro } from 'next-blocks'; import * as blocks from 'next-blocks'; // é😀\n${body}`;
  const source = parse(text, filename);
  const bindings = new Bindings(source);
  const calls = source.all('CallExpression').filter((call) => isMacroCall(bindings, call));
  const outermost = calls.find((call) => contains(call, calls.at(-1)));
  return evaluateMacro({ source, bindings }, outermost, filename);
}

const run = (code) => new Function('undefined', 'NaN', 'Infinity', code)('shadowed', 'shadowed', 'shadowed');

function valueOf(source, filename) {
  const result = evaluate(source, filename);
  expect(result).toEqual({ literal: expect.not.stringMatching(/[\n\r\u2028\u2029]/) });
  return run(`return ${result.literal}`);
}

describe('a macro may use', () => {
  test.each([
    ['constants', 'const a = 2, b = a * 3; macro(a + b)', 8],
    [
      'exported and later declarations',
      'export const f = () => macro(g() + A); export const A = 1; export function g() { return 2 }',
      3,
    ],
    ['a default export', 'export default function one() { return 1 } macro(one())', 1],
    ['destructured constants', 'const { a, b: [c = 4], ...rest } = { a: 1, b: [], d: 2 }; macro(a + c + rest.d)', 7],
    ['recursion', 'function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2) } macro(fib(20))', 6765],
    [
      'mutual recursion',
      'const even = (n) => !n || odd(n - 1); const odd = (n) => !!n && even(n - 1); macro(even(9))',
      false,
    ],
    [
      'enclosing scopes',
      'const a = 1; function f(p) { const b = 2; if (p) { const c = 3; return macro(a + b + c) } }',
      6,
    ],
    [
      'shadowed names',
      'const a = 1; const outer = () => a; function f() { const a = 10; return macro(a + outer()) }',
      11,
    ],
    ['constants of a switch', 'switch (x) { case 1: const a = 4; macro(a) }', 4],
    ['variables that never change', 'let a = 1; var b = 2; macro(a + b)', 3],
    [
      'its own variables',
      'macro((() => { let sum = 0; out: for (var i = 0; ; i++) { if (i > 3) break out; sum += i } return sum })())',
      6,
    ],
    [
      'classes',
      'class A { #n = 2; static k = 3; get n() { return this.#n } } class B extends A { m() { return super.n * A.k } } macro(new B().m())',
      6,
    ],
    [
      'this and arguments of its own functions',
      'const o = { n: 2, set s(v) { v; }, f() { return this.n + arguments.length } }; macro(o.f(0))',
      3,
    ],
    ['generators and catch', 'function* g() { try { throw 1 } catch (e) { yield e } } macro([...g()])', [1]],
    ['nested macros', 'const a = macro(1 + macro(1))\nconst b = blocks.macro(3)\nmacro(a + blocks.macro(b))', 5],
    [
      'a private cache',
      'const seen = new Map(); function f(n) { if (!seen.has(n)) seen.set(n, n < 2 ? n : f(n - 1) + f(n - 2)); return seen.get(n) } macro(f(3)); macro(f(70))',
      190392490709135,
    ],
    [
      'an object that others only read',
      'const list = [2, 1]; show(list, list.map((n) => n + 1), [...list].sort()); macro(list[0])',
      2,
    ],
    ['a name that hides a global', 'const window = 1, Date = { now: () => 2 }; macro(window + Date.now())', 3],
    [
      'dates in UTC',
      'macro([new Date(0).toISOString(), new Date("2020-03-04").getUTCDate(), Date.parse("1970-01-01T01:00+01:00")])',
      ['1970-01-01T00:00:00.000Z', 4, 0],
    ],
    [
      'a named locale and zone',
      'macro([(1234.5).toLocaleString("en-US"), new Intl.DateTimeFormat("en-US", { timeZone: "UTC" }).format(0)])',
      ['1,234.5', '1/1/1970'],
    ],
    [
      'pure web functions',
      'macro([btoa("a"), new URL("b", "https://example.com/a/").pathname, structuredClone({ a: [1] })])',
      ['YQ==', '/a/b', { a: [1] }],
    ],
  ])('%s', (_name, source, expected) => {
    expect(valueOf(source, 'file.js')).toEqual(expected);
    expect(valueOf(source, 'file.tsx')).toEqual(expected);
  });

  test.each([
    ['types from imports', 'import type { T } from "t"; const a: T = 1 as T; macro<T>((a satisfies T)! + <T>1)', 2],
    [
      'generics and overloads',
      'function id(a: string): string; function id<T>(a: T): T { type U = T; return a } macro(id<number>(1))',
      1,
    ],
    [
      'enums',
      'export enum A { X = 2, Y = X * 2 } export const enum B { Z = "z" } macro([A.Y, A[2], B.Z])',
      [4, 'X', 'z'],
    ],
    [
      'class syntax',
      'export abstract class A { abstract m(): void; constructor(public n: number) {} } class B extends A implements I { m() {} } macro(new B(3).n)',
      3,
    ],
    ['a type with the name of a constant', 'const A = [1] as const; type A = typeof A; macro(A)', [1]],
  ])('TypeScript: %s', (_name, source, expected) => {
    expect(valueOf(source, 'file.ts')).toEqual(expected);
  });
});

describe('the literal', () => {
  test.each([
    ['[0, -0, -1.5, 1e21, NaN, Infinity, -Infinity, -7n]', [0, -0, -1.5, 1e21, NaN, Infinity, -Infinity, -7n]],
    ['[undefined, null, true, { a: undefined }]', [undefined, null, true, { a: undefined }]],
    ['"\\n\\r\\u2028\\u2029\\ud800`${a}\\\\\\"\'é"', '\n\r\u2028\u2029\ud800`${a}\\"\'é'],
    ['[Array(2), Object.assign(Array(3), { 1: 1 }), []]', [Array(2), Object.assign(Array(3), { 1: 1 }), []]],
    ['new RegExp("a/\\n", "gi")', /a\/\n/gi],
    ['((shared) => [shared, shared])({ "a b": 1 })', [{ 'a b': 1 }, { 'a b': 1 }]],
  ])('of %s is equal to it', (expression, expected) => {
    expect(valueOf(`macro(${expression})`)).toStrictEqual(expected);
  });

  test('keeps a `__proto__` key as a key, and a missing prototype missing', () => {
    const value = valueOf(`macro(JSON.parse('{"__proto__": {"admin": true}}'))`);
    expect([Object.keys(value), value.admin]).toEqual([['__proto__'], undefined]);
    expect(Object.getPrototypeOf(valueOf('macro(Object.create(null))'))).toBe(null);
  });

  test.each([
    ['-2', 'return @ ** 2', 4],
    ['-2', 'return 1-@', 3],
    ['1', 'return @.toFixed(1)', '1.0'],
    ['{ a: 1 }', 'return (() => @)()', { a: 1 }],
    ['"use strict"', '@; return (function () { return this === void 0 })()', false],
  ])('of %s can stand in `%s`', (expression, code, expected) => {
    expect(run(code.replace('@', evaluate(`macro(${expression})`).literal))).toEqual(expected);
  });
});

describe('a macro is refused', () => {
  const CHANGED = '`a`, which other code changes';
  const cases = {
    arguments: [
      ['macro()', 'no argument'],
      ['macro(1, 2)', '2 arguments'],
      ['macro(...[1])', 'a spread argument'],
    ],
    import: [
      ['import a from "a"; macro(a)', '`a`'],
      ['import { b as a } from "a"; const f = () => ({ a }); macro(f())', '`a`'],
      ['macro(require("a"))', '`require()`'],
      ['macro(import("a"))', '`import()`'],
    ],
    'runtime-value': [
      ['function f(a) { return macro(a) }', '`a`'],
      ['const f = ({ a }) => { const b = a + 1; return macro(b) }', '`a`'],
      ['for (const a of [1]) macro(a)', '`a`'],
      ['try {} catch (a) { macro(a) }', '`a`'],
      ['if (x) { var a = 1 } macro(a)', '`a`'],
      ['declare const a: number; macro(a)', '`a`'],
      ['macro(typeof window)', '`window`'],
      ['macro(process.env.HOME)', '`process`'],
      ['macro(globalThis.a)', '`globalThis`'],
      ['macro(import.meta.url)', '`import.meta`'],
      ['class A { m() { return macro((() => this.a)()) } }', '`this`'],
      ['function f() { return macro(arguments[0]) }', '`arguments`'],
      ['async function f() { return macro(await 1) }', '`await`'],
      ['let a = 1; a = 2; macro(a)', '`a`, which is reassigned'],
      ['let a = 1; const next = () => a++; macro(next())', '`a`, which is reassigned'],
      ['let a = 1; ({ b: [a] } = x); macro(a)', '`a`, which is reassigned'],
      ['for (let a = 0; a < 2; a++) macro(a)', '`a`, which is reassigned'],
      ['var a = 1; var a = 2; macro(a)', '`a`, which is reassigned'],
      ['const a = []; a.push(1); macro(a.length)', CHANGED],
      ['const a = { b: {} }; (a as any).b.c = 1; macro(a)', CHANGED],
      ['const a = { b: 1 }; delete a?.b; macro(a)', CHANGED],
      ['const a = {}; Object.assign(a, x); macro(a)', CHANGED],
      ['const a = { b: [] }; const { b } = a; b.push(1); macro(a)', CHANGED],
      ['const a = [{}]; for (const item of a) item.b = 1; macro(a)', CHANGED],
      ['const a = [{}]; a.forEach((item) => { item.b = 1 }); macro(a)', CHANGED],
      ['const a = []; const fill = (list) => list.push(1); fill(a); macro(a)', CHANGED],
      ['const a = []; const add = () => a.push(1); add(); macro(add())', CHANGED],
    ],
    impure: [
      ['macro(Date.now())', '`Date.now()`'],
      ['macro(+new Date())', '`new Date()`'],
      ['macro(Date(0))', '`Date()`'],
      ['const { random } = Math; macro(random())', '`Math.random()`'],
      ['function f() { try { return Math.random() } catch { return 0 } } macro(f())', '`Math.random()`'],
      ['macro(performance.now())', '`performance`'],
      ['macro(crypto.randomUUID())', '`crypto`'],
      ['macro(new Date(0).getHours())', '`getHours()` in the local time zone'],
      ['macro(`${new Date(0)}`)', '`toString()` in the local time zone'],
      ['macro(+new Date(2020, 1))', '`new Date(year, month)` in the local time zone'],
      ['macro(+new Date("2020-01-01T00:00"))', '`new Date("2020-01-01T00:00")` without a time zone'],
      ['macro(new Date(0).toLocaleDateString("en"))', '`toLocaleDateString()` without a time zone'],
      ['macro([1000].toLocaleString())', '`toLocaleString()` without a locale'],
      ['macro("a".localeCompare("b"))', '`localeCompare()` without a locale'],
      ['macro(new Intl.NumberFormat([]).format(1))', '`Intl.NumberFormat()` without a locale'],
      ['macro(Intl.DateTimeFormat("en", { timeZone: "UTC" }).format())', '`Intl.DateTimeFormat` without a date'],
    ],
    'no-literal': [
      ['macro(() => 1)', 'a function'],
      ['macro({ a: [Symbol()] })', 'a symbol at `.a[0]`'],
      ['macro(new Map())', 'an instance of `Map`'],
      ['macro(new Date(0))', 'an instance of `Date`'],
      ['class A extends Array {} macro(new A())', 'an instance of `A`'],
      ['macro(Object.create({ a: 1 }))', 'an object with a prototype'],
      ['macro({ get a() { return 1 } })', 'the accessor `a`'],
      ['macro({ [Symbol()]: 1 })', 'a symbol as a key'],
      ['macro("a".match(/a/))', 'the extra property `index`'],
      ['macro(new Proxy({}, {}))', 'a proxy'],
      ['function loop() { const a = {}; a.self = a; return a } macro(loop())', 'a circular reference at `.self`'],
      ['macro(<p />)', 'JSX'],
      ['macro(Promise.reject(1))', 'a promise'],
      ['async function f() { throw 1 } macro(f())', 'the promise of an async function'],
    ],
    threw: [
      ['function f() { throw new RangeError("too big\\nreally") } macro(f())', '`RangeError: too big`'],
      ['function f() { throw Object.create(null) } macro(f())', 'a value that is not an error'],
      ['const f = () => f(); macro(f())', expect.stringContaining('call stack')],
      ['const a = b, b = a; macro(a)', expect.stringContaining('before initialization')],
      ['const a = macro(a)', expect.stringContaining('before initialization')],
    ],
    memory: [
      ["macro('a'.repeat(2 ** 28).split(''))", 'over 512 MB'],
      ["macro('a'.repeat(2 ** 25))", 'a value of over 32,000,000 characters'],
    ],
    timeout: [
      ['function f() { for (;;) try { for (;;); } catch {} } macro(f())', '2 seconds'],
      ['function f() { throw { toString() { for (;;); } } } macro(f())', '2 seconds'],
    ],
  };

  describe.each(Object.keys(cases))('with the problem "%s"', (problem) => {
    test.each(cases[problem])('%s', (source, detail) => {
      expect(evaluate(source)).toEqual({ problem, detail });
    });
  });
});

test('one macro leaves nothing behind for the next, or for the compiler', () => {
  expect(valueOf('macro((Array.prototype.leak = 1, [].leak))')).toBe(1);
  expect([valueOf('macro([].leak)'), [].leak]).toEqual([undefined, undefined]);
});
