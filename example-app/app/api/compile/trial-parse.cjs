// Parses standard input, and prints `{ depth }` or `{ syntaxError }` as JSON.
// It runs as a process of its own: the parser is native code, and deep nesting overflows its stack and ends the process.
const { readFileSync, writeSync } = require('node:fs');
const { parseSync } = require('@swc/core');

function depthOf(tree) {
  let depth = 0;
  for (let level = [tree]; level.length > 0; depth++) {
    level = level.flatMap((node) => Object.values(node).flat()).filter((child) => child && typeof child === 'object');
  }
  return depth;
}

// The first output starts the time limit, which a slow start must not use up.
writeSync(1, '\n');
try {
  const tree = parseSync(readFileSync(0, 'utf8'), { syntax: 'typescript', tsx: true, decorators: true });
  console.log(JSON.stringify({ depth: depthOf(tree) }));
} catch (error) {
  console.log(JSON.stringify({ syntaxError: String(error.message ?? error) }));
}
