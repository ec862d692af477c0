// Writes a user's project around the small app: alone, or as a monorepo whose blocks live in a workspace package.
import { cpSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { wrapperDependencies, wrapperFiles } from './wrappers.mjs';

const VERSIONS = {
  14: { next: '14.2.35', react: '18.3.1', 'react-dom': '18.3.1' },
  15: { next: '15.5.31', react: '19.3.1', 'react-dom': '19.3.1' },
  canary: { next: '16.2.1-canary.34', react: '19.3.1', 'react-dom': '19.3.1' },
  16: { next: '16.5.2', react: '19.3.1', 'react-dom': '19.3.1' },
};
// Next 14 and 15 fail on newer TypeScript.
const TYPESCRIPT = { typescript: '5.9.3', '@types/node': '20.19.43', '@types/react': '19.3.4' };

const CONFIGS = {
  js: (json) => `const { withBlocks } = require('next-blocks/next');\nmodule.exports = withBlocks(${json});\n`,
  mjs: (json) => `import withBlocks from 'next-blocks/next';\nexport default withBlocks(${json});\n`,
  ts: (json) =>
    `import type { NextConfig } from 'next';\nimport { withBlocks } from 'next-blocks/next';\n` +
    `const config: NextConfig = ${json};\nexport default withBlocks(config);\n`,
};

// `next build` type-checks this file against the installed declarations.
const TYPED_USE = `import { block, For } from 'next-blocks';
const List = block(({ items }: { items: number[] }) => <For each={items}>{(item) => <i>{item.toFixed()}</i>}</For>);
// @ts-expect-error A block keeps its component's props.
export const wrong = <List items="none" />;
`;

/** Returns the folder of the Next app. `specifier` says where next-blocks comes from. */
export function writeProject(root, { manager, from, next, config, workspace, wrappers }, { fixture, specifier }) {
  const app = workspace ? path.join(root, 'apps/web') : root;
  const write = (folder, name, content) => {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), typeof content === 'string' ? content : JSON.stringify(content, null, 2));
  };
  const dependencies = { ...VERSIONS[next], 'next-blocks': specifier };
  const packages = workspace ? ['apps/*', 'packages/*'] : [];
  // pnpm builds a package from git only when it is listed with its exact commit.
  const onlyBuiltDependencies = from === 'git' ? [`next-blocks@${specifier}`] : [];

  cpSync(fixture, app, { recursive: true });
  write(
    app,
    `next.config.${config}`,
    CONFIGS[config](JSON.stringify(workspace ? { transpilePackages: ['shop-ui'] } : {})),
  );
  if (wrappers) {
    Object.assign(dependencies, wrapperDependencies(next));
    for (const [name, text] of Object.entries(wrapperFiles(wrappers))) write(app, name, text);
  }
  if (config === 'ts') write(app, 'typed-use.tsx', TYPED_USE);
  if (manager === 'pnpm') write(root, 'pnpm-workspace.yaml', { packages, onlyBuiltDependencies });
  write(app, 'package.json', {
    name: 'web',
    private: true,
    dependencies: { ...dependencies, ...(workspace && { 'shop-ui': manager === 'pnpm' ? 'workspace:*' : '*' }) },
    devDependencies: config === 'ts' ? TYPESCRIPT : {},
  });
  if (workspace) {
    const ui = path.join(root, 'packages/ui');
    write(root, 'package.json', { name: 'shop', private: true, workspaces: packages });
    // Without Next among its peers, pnpm gives the package a copy of next-blocks of its own.
    const { next: _, ...own } = dependencies;
    write(ui, 'package.json', {
      name: 'shop-ui',
      version: '1.0.0',
      private: true,
      main: 'scores.jsx',
      dependencies: own,
    });
    renameSync(path.join(app, 'ui/scores.jsx'), path.join(ui, 'scores.jsx'));
    write(path.join(app, 'ui'), 'scores.js', "export { Scores } from 'shop-ui';\n");
  }
  return app;
}
