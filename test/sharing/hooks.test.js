/** @jest-environment jsdom */
// Which components share through a hook of their own, and which through a component around their tree.
import { compileFile } from '../../dist/cjs/compiler/compile-file.js';
import { createProject } from '../support/project.js';
import { render } from '../support/render.js';

const OPTIONS = { auto: true, steady: { components: ['Probe'] } };
const TREE = '<p><Probe onClick={() => onPick(text)} /><Probe>{text}</Probe></p>';
const fileWith = (declaration) => `import { memo, useState } from 'react';
  function Probe(props) { useState(); globalThis.probes++; return <i {...props} />; }
  ${declaration}
  export default (props) => <Panel {...props} />;`;
const panel = (body) => `function Panel({ text, onPick }) { useState(); ${body} }`;

const WITH_HOOK = {
  'returns once': panel(`return ${TREE};`),
  'has a function that returns too': panel(`const read = () => { return text; }; read(); return ${TREE};`),
  'is exported': `export ${panel(`return ${TREE};`)}`,
  'is in memo, with no hooks': `export const Panel = memo(({ text, onPick }) => (Date.now(), ${TREE}));`,
};
const WITHOUT = {
  'returns early': panel(`if (!text) return null; return ${TREE};`),
  'returns early with nothing': panel(`if (!text) return; return ${TREE};`),
  'may reach its end': panel(`if (text) return ${TREE};`),
  'returns in a try': panel(`try { text.length; return ${TREE}; } catch {}`),
  'may leave out its only hook': `function Panel({ text, onPick }) { if (text === 'never') useState(); return ${TREE}; }`,
  'calls what may be a hook': `function Panel({ text, onPick }) { if (text === 'never') onPick(); return ${TREE}; }`,
};
const helpersIn = (code) => [...new Set(code.match(/\b(useShared|_shared)(?=\()/g))];

test.each([
  ...Object.entries(WITH_HOOK).map(([name, code]) => [name, 'useShared', code]),
  ...Object.entries(WITHOUT).map(([name, code]) => [name, '_shared', code]),
])('one that %s calls %s, and skips what is equal', (_, helper, declaration) => {
  const project = createProject({ 'page.jsx': fileWith(declaration) });
  expect(helpersIn(project.compile('page.jsx', OPTIONS).code)).toEqual([helper]);

  const picked = [];
  const propsFor = (text) => ({ text, onPick: (value) => picked.push(value) });
  const { container, update } = render(project.load('page.jsx', OPTIONS).default, propsFor('a'));
  update(propsFor(undefined));
  update(propsFor('b'));
  globalThis.probes = 0;
  update(propsFor('c'));
  container.querySelector('i').click();
  expect([container.textContent, globalThis.probes, picked]).toEqual(['c', 1, ['c']]);
});

test('none gets a hook in development, or beside React Compiler', () => {
  const compile = (options, project) =>
    helpersIn(
      compileFile(fileWith(WITH_HOOK['returns once']), { filename: 'page.jsx', ...OPTIONS, ...options }, project).code,
    );
  expect([compile({ dev: true }, {}), compile({}, { hasReactCompiler: true })]).toEqual([['_shared'], ['_shared']]);
});
