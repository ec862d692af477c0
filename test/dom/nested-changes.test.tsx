/**
 * @jest-environment jsdom
 * @jsxImportSource next-blocks/dom
 */
import { block, createBlock, list, mount, patch, remove, text } from 'next-blocks/dom';
import { Badge } from './badge.js';

let root;
beforeEach(() => (root = document.body.appendChild(document.createElement('div'))));
const mounted = (node) => (mount(node, root), node);

/** A user's node that shows a tree of its own. */
class Component extends Badge {
  mount(parent, before) {
    mount((this.tree = this.label()), parent, before);
  }
  patch(next) {
    patch(this.tree, next.label());
    next.afterPatch?.();
  }
  remove() {
    remove(this.tree);
  }
}

test('a ref can patch, and the patch is made before mount returns', () => {
  const measure = (element) => element && patch(tree, view(element.localName));
  const view = (label) => <p ref={measure}>{label}</p>;
  const tree = view('');
  mount(tree, root);
  expect(root.textContent).toBe('p');
});

test('patches that wait can each use the handle of the one before', () => {
  const show = (next) => (patch(shown, next), (shown = next));
  const cleanUp = () => ['b', 'c'].forEach((label) => show(text(label)));
  let shown = mounted(<p ref={() => cleanUp} />);
  patch(shown, text('a'));
  expect(root.innerHTML).toBe('c');
  show(text('d'));
  expect(root.innerHTML).toBe('d');
});

test('a patch or a removal is dropped if the tree is on its way out', () => {
  const tree = mounted(<p ref={() => () => (patch(tree, text('a')), remove(tree))} />);
  remove(tree);
  expect(root.childNodes).toHaveLength(0);
});

test('a ref can remove its tree and mount it elsewhere', () => {
  const other = document.createElement('div');
  const tree = <p ref={(element) => element?.parentNode === root && (remove(tree), mount(tree, other))} />;
  mount(tree, root);
  expect([root.innerHTML, other.innerHTML]).toEqual(['', '<p></p>']);
});

test('refs that always patch are stopped, and the tree still works', () => {
  const view = () => list([1, 2, 3], () => <p ref={(element) => element && patch(tree, view())} />);
  const tree = view();
  expect(() => mount(tree, root)).toThrow('without end');
  patch(tree, text('a'));
  expect(root.innerHTML).toBe('a');
});

test("an error in a ref or a user's node is thrown when the patch is whole", () => {
  const fails = (message) => () => {
    throw new Error(message);
  };
  const last = { current: null };
  const tree = mounted(<p>{[<a ref={() => fails('clean-up')} />]}</p>);
  const next = <p>{[<b ref={fails('ref')} />, new Component(fails('node')), <i ref={last} />]}</p>;
  expect(() => patch(tree, next)).toThrow(/clean-up\n.*node\n.*ref/);
  expect([root.innerHTML, last.current]).toEqual(['<p><b></b><i></i></p>', root.querySelector('i')]);
});

test('a ref is set though a later node mounts a tree while it is made', () => {
  const ref = { current: null };
  const Card = block(() => <p ref={ref} />);
  const element = document.createElement('div');
  mounted(list([Card(), createBlock(() => (mount(text('a'), element), element))], (node) => node));
  expect(ref.current).toBe(root.querySelector('p'));
});

describe("a user's node with a tree of its own", () => {
  test('patches it at once', () => {
    const seen = [];
    const afterPatch = () => seen.push(root.textContent);
    const view = (label) => <p>{Object.assign(new Component(() => text(label)), { afterPatch })}</p>;
    patch(mounted(view('a')), view('b'));
    expect(seen).toEqual(['b']);
  });

  test('is removed with an element around it, so its refs are cleared', () => {
    const ref = { current: null };
    const tree = mounted(<p>{new Component(() => <b ref={ref} />)}</p>);
    expect(ref.current).toBe(root.querySelector('b'));
    remove(tree);
    expect(ref.current).toBeNull();
  });

  test('can have the outer tree patched in the middle of its own patch', () => {
    const inner = new Component(() => <b ref={() => () => patch(outer, text('outer'))} />);
    const outer = mounted(<p>{inner}</p>);
    patch(inner.tree, text('inner'));
    expect(root.innerHTML).toBe('outer');
  });
});
