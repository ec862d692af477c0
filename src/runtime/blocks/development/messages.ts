// What the runtime says in development, each thing once.
import { isValidElement } from 'react';

const said = new Set<string>();

function sayOnce(message: string): void {
  if (said.has(message)) return;
  said.add(message);
  console.warn(`[next-blocks] ${message}`);
}

function nameOf(type: unknown): string {
  const { displayName, name, type: inner, render } = Object(type);
  return displayName || name || (inner || render ? nameOf(inner ?? render) : '');
}

function describe(cause: unknown): string | undefined {
  if (cause instanceof Error) return `a component in it threw (${cause.message.split(/[.\n]/)[0]})`;
  if (!Object.hasOwn(Object(cause), 'refused')) return 'a component in it suspended';
  const { refused } = cause as { refused: unknown };
  if (typeof refused === 'string') return `it holds ${refused}`;
  if (isValidElement(refused)) return `it holds <${nameOf(refused.type) || 'a component'}>, which is not proved pure`;
  // Fast Refresh has replaced a row's code, which is no fault of the app.
  return Object(refused).stale ? undefined : 'it holds a value that is neither text nor an element';
}

export function reportHandOver(tag: string, cause: unknown): void {
  const reason = describe(cause);
  if (!reason || typeof document === 'undefined') return;
  sayOnce(
    `A <${tag}> block was handed over to React, because ${reason}. The page is the same, without the speed-up. ` +
      'Wrap that part in renderReact(() => …) to keep the rest fast.',
  );
}

export function reportUncompiled(): void {
  sayOnce(
    'block() ran without the compiler, so it renders as plain React. ' +
      'Add withBlocks, BlocksPlugin or the Vite plugin, and check that their filter includes the file.',
  );
}
