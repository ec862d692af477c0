import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const benchFolder = fileURLToPath(new URL('..', import.meta.url));
export const rootFolder = path.resolve(benchFolder, '..');
export const outputFolder = path.join(rootFolder, '.scratch', 'bench');
