// Writes docs/diagnostics.md from the compiler's messages. Run `npm run docs` after changing it.
import { writeFileSync } from 'node:fs';
import { messages } from '../dist/cjs/compiler/messages.js';

const cell = (text) => text.replace('{}', '…').replace(/[<|]/g, '\\$&');

function table(severity) {
  const rows = Object.entries(messages).filter(([, entry]) => entry.severity === severity);
  const lines = rows.map(([code, { reason, fix }]) => `| \`${code}\` | ${cell(reason)} | ${cell(fix)} |`);
  return ['| Code | Reason | What to change |', '| --- | --- | --- |', ...lines].join('\n');
}

writeFileSync(
  new URL('../docs/diagnostics.md', import.meta.url),
  `# Diagnostics

Each message reads \`file:line:column [code] reason fix\`. [The \`log\` option](options.md) sets which ones a build prints,
and \`npx next-blocks report\` lists them all. This page is written by \`npm run docs\`.

## Errors

These fail the build.

${table('error')}

## Warnings

The code still works, as plain React. Below the size and depth limits, compile time grows linearly.

${table('warning')}

## Notes

Why something, or a part of it, stays with React. The page is the same either way.

${table('note')}

## In the browser

In development only, and once each, the console says that:

- a block was [handed over](differences.md) to React, and what it held;
- \`block()\` ran without the compiler.
`,
);
