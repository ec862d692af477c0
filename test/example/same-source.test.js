import { readFileSync } from 'node:fs';
import path from 'node:path';

const read = (name) => readFileSync(path.join(__dirname, '../../example-app/grid', name), 'utf8');

test("React's side of the grid is the blocks side with one import changed", () => {
  const withoutHeader = read('table.react.tsx').replace(/^(\/\/.*\r?\n)+/, '');
  expect(withoutHeader).toBe(
    read('table.tsx').replace("import { block } from 'next-blocks';", "import { memo as block } from 'react';"),
  );
});
