// Writes the packages that a module imports into the module itself, with their licences.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';

function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${folder} has no licence file, so ${name} cannot be inlined. Make it a dependency.`);
  return `${name} ${version}\n\n${readFileSync(path.join(folder, file), 'utf8').trim()}\n`;
}

/** `code` is CommonJS that imports only packages, which are resolved from `root`. */
export function inlinePackages(code, root) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: code, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    write: false,
    metafile: true,
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (file) => file.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const licences = [...new Set(folders)].map((folder) => licenceOf(path.join(root, folder)));
  return { code: outputFiles[0].text, licences: licences.join('\n---\n\n') };
}
