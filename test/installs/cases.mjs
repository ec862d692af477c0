// Not the full product: each choice appears with both package managers, and each Next version with all its bundlers.
const BOTH = ['turbopack', 'webpack'];

/** The one that jest runs. */
export const REPRESENTATIVE = {
  manager: 'npm',
  from: 'pack',
  next: 16,
  config: 'ts',
  workspace: true,
  bundlers: ['turbopack'],
};

export const CASES = [
  REPRESENTATIVE,
  { manager: 'npm', from: 'git', next: 16, config: 'js', workspace: false, bundlers: BOTH },
  { manager: 'pnpm', from: 'pack', next: 16, config: 'mjs', workspace: true, bundlers: BOTH },
  { manager: 'npm', from: 'pack', next: 15, config: 'mjs', workspace: false, bundlers: BOTH },
  { manager: 'pnpm', from: 'pack', next: 15, config: 'ts', workspace: true, bundlers: BOTH },
  { manager: 'pnpm', from: 'git', next: 16, config: 'ts', workspace: false, bundlers: ['turbopack'] },
  { manager: 'npm', from: 'pack', next: 14, config: 'mjs', workspace: true, bundlers: ['webpack'] },
  { manager: 'pnpm', from: 'pack', next: 14, config: 'js', workspace: false, bundlers: ['webpack'] },
  { manager: 'npm', from: 'pack', next: 'canary', config: 'mjs', bundlers: ['turbopack'] },
  { manager: 'npm', from: 'pack', next: 15, config: 'mjs', wrappers: 'outside', bundlers: BOTH },
  { manager: 'npm', from: 'pack', next: 15, config: 'mjs', wrappers: 'inside', bundlers: ['turbopack'] },
  { manager: 'npm', from: 'pack', next: 16, config: 'mjs', wrappers: 'outside', bundlers: ['turbopack'] },
  { manager: 'npm', from: 'pack', next: 16, config: 'mjs', wrappers: 'inside', bundlers: BOTH },
];

export function nameOf({ manager, from, next, config, workspace, wrappers, bundlers }) {
  const parts = [manager, from, `next@${next}`, `next.config.${config}`, ...bundlers];
  return parts.concat(workspace ? 'workspace' : [], wrappers ? ['wrappers', wrappers] : []).join(' ');
}
