// A file with no block is still marked, as a block may be rendered below it.
import { compile } from '../support/compile.js';

const IMPORTS = "import React, { Fragment, useState } from 'react';";
const codeOf = (source) => compile(source).code;

test.each([
  "import { ViewTransition } from 'react'; export default (props) => <ViewTransition {...props} />;",
  "// blocks-ignore\nimport {\n  ViewTransition as Animate,\n  useState,\n} from 'react';\nexport default () => <Animate />;",
  "export { unstable_ViewTransition as ViewTransition } from 'react';",
  `${IMPORTS} export default ({ group }) => <Fragment key="a" ref={group}><b /></Fragment>;`,
  `${IMPORTS} export default ({ group }) => <React.Fragment ref={group} />;`,
  `${IMPORTS} export default ({ ref }) => React.createElement(Fragment, { ref });`,
])('gives way below %s', (source) => {
  const code = codeOf(source);
  expect(code).toContain("from 'next-blocks/internal/fibers'");
  expect(code.split('\n')).toHaveLength(source.split('\n').length);
});

test.each([
  `${IMPORTS} export default ({ id }) => <Fragment key={id}><b /></Fragment>;`,
  `${IMPORTS} export default () => <b onMouseEnter={() => useState} onPointerLeave={(event) => event.clientX} />;`,
  "import type { ViewTransition } from 'react'; export type Animate = typeof ViewTransition;",
])('leaves alone %s', (source) => expect(codeOf(source)).toBe(source));
