// Builds dist/cjs (everything, with types) and dist/esm (the runtime, for bundlers to tree-shake).
// Node's `import` gets a thin wrapper around the CommonJS file, so a process holds one copy of the runtime's state.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { inlinePackages } from './inline-packages.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const readJson = (name) => JSON.parse(readFileSync(path.join(root, name), 'utf8'));
const { options, fileNames } = ts.parseJsonConfigFileContent(readJson('tsconfig.json'), ts.sys, root);
const output = new Map();
const collect = (file, text) => output.set(path.resolve(root, file), text);

function stringsIn(value) {
  return typeof value === 'string' ? [value] : Object.values(value).flatMap(stringsIn);
}

function emitNodeWrapper(program, wrapper) {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(path.join(root, wrapper.replace('dist/cjs', 'src').replace('.mjs', '.ts')));
  if (!source) {
    process.exitCode = 1;
    return console.error(`package.json exports ${wrapper}, which has no source file.`);
  }
  const isValue = (symbol) =>
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags & ts.SymbolFlags.Value;
  const names = checker
    .getExportsOfModule(checker.getSymbolAtLocation(source))
    .filter(isValue)
    .map(({ name }) => name);
  const from = `'./${path.basename(wrapper, '.mjs')}.js'`;
  const named = names.filter((name) => name !== 'default');
  const hasDefault = named.length < names.length;
  collect(
    wrapper,
    `import * as namespace from ${from};\n` +
      `// Node puts module.exports under \`default\`; bundlers may have unwrapped it already.\n` +
      `const entry = namespace.default?.__esModule ? namespace.default : namespace;\n` +
      named.map((name) => `export const ${name} = entry.${name};\n`).join('') +
      (hasDefault ? 'export default entry.default;\n' : ''),
  );
  collect(
    wrapper.replace('.mjs', '.d.mts'),
    `export * from ${from};\n` +
      (hasDefault
        ? `import entry = require(${from});\ndeclare const main: typeof entry.default;\nexport default main;\n`
        : ''),
  );
}

const program = ts.createProgram(fileNames, options);
program.emit(undefined, collect);
for (const target of stringsIn(readJson('package.json').exports)) {
  if (target.startsWith('./dist/cjs/') && target.endsWith('.mjs')) emitNodeWrapper(program, target);
}

// Installed under --legacy-peer-deps, schema-utils finds ESLint's older ajv and fails. `bundleDependencies` is no way
// out: pnpm leaves those out of a package that it builds from git.
const optionCheck = path.join(root, 'dist/cjs/build/options/check-options.js');
const inlined = inlinePackages(output.get(optionCheck), root);
collect(optionCheck, inlined.code);
collect(optionCheck.replace(/\.js$/, '.LICENSE.txt'), inlined.licences);

const esmOptions = { ...options, module: ts.ModuleKind.ES2022, moduleResolution: ts.ModuleResolutionKind.Bundler };
const isForBrowsers = (fileName) => /^(runtime|rules)\b/.test(path.relative(options.rootDir, fileName));
for (const fileName of fileNames.filter(isForBrowsers)) {
  const { outputText } = ts.transpileModule(readFileSync(fileName, 'utf8'), { fileName, compilerOptions: esmOptions });
  const file = path.join('dist/esm', path.relative(options.rootDir, fileName)).replace(/\.ts$/, '.mjs');
  // package.json's `imports` keep the HTML writers from browsers. Edge runtimes also claim to be browsers, so they come
  // first there. CommonJS always has the writer, as jsdom tests render to strings.
  const withWriters = outputText.replace(/(['"])[./\w]*\/(server-html|rows-html)\.js\1/, "'#$2'");
  // With a package.json of its own to say "module", this folder would not see those `imports`.
  collect(file, withWriters.replace(/(from ['"]\.[^'"]*)\.js(['"])/g, '$1.mjs$2'));
}

// Only what changed is touched, so a running dev server keeps finding the rest.
mkdirSync(path.join(root, 'dist'), { recursive: true });
for (const name of readdirSync(path.join(root, 'dist'), { recursive: true })) {
  const file = path.join(root, 'dist', name);
  if (path.extname(file) && !output.has(file)) rmSync(file);
}
for (const [file, text] of output) {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}
