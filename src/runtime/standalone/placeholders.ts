// What a block's function gets in place of props: values that can be put somewhere, and nothing else.
import { fail } from './vnode.ts';

const names = new WeakMap<object, string>();

export function propNameOf(value: unknown): string | undefined {
  return typeof value === 'function' ? names.get(value) : undefined;
}

export function misuse(name: string, what: string): never {
  return fail(
    `A block's function runs once, with placeholders, so \`props.${name}\` cannot be ${what}. ` +
      'Compute the value outside the block, and pass the result as a prop.',
  );
}

function createPlaceholder(name: string): object {
  const placeholder = new Proxy(() => {}, {
    get: (_target, member) => misuse(name, typeof member === 'string' ? `read as \`.${member}\`` : 'computed with'),
    apply: () => misuse(name, 'called'),
    has: () => misuse(name, 'looked into'),
    ownKeys: () => misuse(name, 'spread'),
  });
  names.set(placeholder, name);
  return placeholder;
}

/** `read` collects the name of each prop that is read. Reading one after `close()` is an error too. */
export function createPlaceholderProps(): { props: object; read: Set<string>; close(): void } {
  const read = new Set<string>();
  let isClosed = false;
  const props = new Proxy(
    {},
    {
      get(_target, name: string): object {
        if (isClosed) misuse(String(name), 'read later, in a handler');
        read.add(name);
        return createPlaceholder(name);
      },
      ownKeys: () => fail("A block's props cannot be spread or listed, as its function runs once. Name each prop."),
    },
  );
  return { props, read, close: () => void (isClosed = true) };
}
