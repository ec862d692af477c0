/** @jest-environment jsdom */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { compile, evaluate } from './support/compile.js';

const root = path.join(__dirname, '..');
const pages = ['README.md', ...readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const textOf = (page) => readFileSync(path.join(root, page), 'utf8');

const samples = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```(js|tsx?)\n([^]*?)^```/gm)].map(([, language, code], index) => {
    const extension = code.startsWith('// million.d.ts') ? 'd.ts' : language === 'tsx' ? 'tsx' : 'ts';
    return { page, code, file: path.join(root, 'test', `${path.basename(page, '.md')}-${index}.${extension}`) };
  }),
);

test('the samples, and the types of block and For, type-check', () => {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.Preserve,
    types: ['node'],
  };
  const host = ts.createCompilerHost(options);
  const sources = new Map(samples.map(({ file, code }) => [file, code]));
  host.readFile = (file) => sources.get(path.resolve(file)) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...sources.keys(), path.join(__dirname, 'runtime/types.tsx')], options, host);
  expect(samples.length).toBeGreaterThan(10);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('');
});

test('the samples compile without a warning or an error', () => {
  const diagnostics = samples.flatMap(({ code, file }) => compile(code, { filename: file }).diagnostics);
  expect(diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
});

test("the engine's example runs", () => {
  evaluate(samples.find(({ page }) => page === 'docs/engine.md').code);
  document.querySelectorAll('button')[1].click();
  expect(document.body.textContent).toBe('Plums RemoveSalt Remove');
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const targets = [...textOf(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(path.join(root, path.dirname(page), target)))).toEqual([]);
});
