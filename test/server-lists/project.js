// Which Next the tests run on. matrix.mjs sets the variable to a folder where another is installed, with this package.
import { createRequire } from 'node:module';
import path from 'node:path';

export const project = process.env.SERVER_LISTS_PROJECT ?? path.join(__dirname, '../..');
export const nextMajor = parseInt(createRequire(path.join(project, 'index.js'))('next/package.json').version);
