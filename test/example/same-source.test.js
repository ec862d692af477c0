import { readFileSync } from 'node:fs';
import path from 'node:path';

const read = (name) => readFileSync(path.join(__dirname, '../../example-app', name), 'utf8');
const withoutHeader = (name) => read(name).replace(/^(\/\/.*\r?\n)+/, '');

test("React's side of the grid is the blocks side with one import changed", () => {
  expect(withoutHeader('grid/table.react.tsx')).toBe(
    read('grid/table.tsx').replace("import { block } from 'next-blocks';", "import { memo as block } from 'react';"),
  );
});

test("React's side of the orders is the compiled side, opted out", () => {
  expect(withoutHeader('orders/table.react.tsx')).toBe(read('orders/table.tsx'));
});
