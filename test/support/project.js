// Writes files to disk, so that the compiler can follow their imports, and runs them in the test's own realm.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { compile, evaluate } from './compile.js';

const scratch = path.join(__dirname, '../../.scratch');
const roots = [];
afterAll(() => roots.forEach((root) => rmSync(root, { recursive: true, force: true })));

const isFile = (file) => statSync(file, { throwIfNoEntry: false })?.isFile();

/** Inside the repository by default, where React, React Compiler and the libraries are installed. */
export function createProject(files, parent = scratch) {
  mkdirSync(parent, { recursive: true });
  const root = mkdtempSync(path.join(parent, 'project-'));
  roots.push(root);
  const pathOf = (name) => path.join(root, name);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(pathOf(name)), { recursive: true });
    writeFileSync(pathOf(name), text);
  }
  const compileAt = (filename, options) => compile(readFileSync(filename, 'utf8'), { filename, ...options });

  /** Without options, nothing is compiled. `later` is a further step of the build. */
  function load(name, { later = (code) => code, ...options } = {}) {
    const loaded = new Map();
    function run(file) {
      if (loaded.has(file)) return loaded.get(file);
      const find = (_target, specifier) =>
        specifier.startsWith('.')
          ? run(['', '.jsx', '.tsx', '.ts', '.js'].map((end) => path.join(file, '..', specifier + end)).find(isFile))
          : undefined;
      const code = Object.keys(options).length ? compileAt(file, options).code : readFileSync(file, 'utf8');
      return loaded.set(file, evaluate(later(code, file), new Proxy({}, { get: find }))).get(file);
    }
    return run(pathOf(name));
  }

  return { pathOf, load, compile: (name, options) => compileAt(pathOf(name), options) };
}
