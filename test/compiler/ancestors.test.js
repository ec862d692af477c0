// A file with no block is still marked, as a block may be rendered below it.
import { compile } from '../support/compile.js';

const IMPORTS = "import React, { Fragment, useState } from 'react';";
const codeOf = (source) => compile(source).code;

test.each([
  `${IMPORTS} export default ({ group }) => <Fragment key="a" ref={group}><b /></Fragment>;`,
  `// blocks-ignore\n${IMPORTS} export default ({ group }) => <React.Fragment\n  ref={group} />;`,
])('the ref is marked in %s', (source) => {
  const code = codeOf(source);
  expect(code).toContain('_markRef(group');
  expect(code.split('\n')).toHaveLength(source.split('\n').length);
});

test.each([
  `${IMPORTS} export default ({ id }) => <Fragment key={id}><b /></Fragment>;`,
  `${IMPORTS} export default () => <b onMouseEnter={() => useState} onPointerLeave={(event) => event.clientX} />;`,
])('leaves alone %s', (source) => expect(codeOf(source)).toBe(source));
