/**
 * @jest-environment jsdom
 * @jsxImportSource next-blocks/dom
 */
import fc from 'fast-check';
import { block, comment, createBlock, html, list, mount, multi, patch, remove, text, toggler } from 'next-blocks/dom';
import { Badge } from './badge.js';

const RUNS = { seed: 20261221, numRuns: 600 };

const Box = block((props) => <div title={props.title}>{props.child}</div>);
const Pair = block((props) => (
  <p>
    {props.left}
    <br />
    {props.right}
    {props.left2}
  </p>
));
const Rule = () => createBlock(() => '<hr><hr>');
const Field = block((props) => (
  <label ref={props.ref}>
    <input name={props.name} /> {props.child}
  </label>
));
/** The elements that refs have been given, and have not lost since. */
const attached = new Set();
const ref = (element) => (attached.add(element), () => attached.delete(element));
const word = fc.constantFrom('', 'a', 'b', '<i>');
const keys = fc.shuffledSubarray([1, 2, 3, 4, 5, 6, 7, 8]);

// Each arbitrary gives a function, so that the same tree can be made twice.
const { tree } = fc.letrec((tie) => {
  const child = fc.oneof(
    tie('tree'),
    fc.constantFrom(null, 'x', 0, false).map((value) => () => value),
  );
  return {
    tree: fc.oneof(
      { maxDepth: 4 },
      word.map((value) => () => text(value)),
      word.map((value) => () => comment(value)),
      word.map((value) => () => html(value)),
      word.map((value) => () => new Badge(value)),
      fc.constant(Rule),
      fc.constant(() => createBlock(() => document.createElement('canvas'))),
      word.map((__html) => () => <label ref={ref} dangerouslySetInnerHTML={{ __html }} />),
      child.map((make) => () => <label ref={ref}>{make()}</label>),
      child.map((make) => () => Field({ ref, name: 'a', child: make() })),
      fc.tuple(fc.option(word), child).map(
        ([title, make]) =>
          () =>
            Box({ title, child: make() }),
      ),
      fc.tuple(child, child, child).map(
        ([a, b, c]) =>
          () =>
            Pair({ left: a(), right: b(), left2: c() }),
      ),
      fc.array(child, { maxLength: 3 }).map((makers) => () => multi(makers.map((make) => make()))),
      fc.tuple(fc.boolean(), tie('tree')).map(
        ([condition, make]) =>
          () =>
            toggler(condition, make),
      ),
      fc
        .array(fc.tuple(fc.option(fc.nat(3), { nil: undefined }), tie('tree')), { maxLength: 4 })
        .map((rows) => () => list(rows, ([key, make]) => Object.assign(make(), { key }))),
    ),
  };
});

function mountIn(node, markup = '') {
  const root = document.createElement('div');
  root.innerHTML = markup;
  mount(node, root, root.lastChild);
  return root;
}

test('any sequence of patches gives the DOM and the refs of a fresh mount', () => {
  const surroundings = fc.constantFrom('', '<s></s><s></s>');
  fc.assert(
    fc.property(tree, fc.array(fc.tuple(tree, fc.nat()), { maxLength: 6 }), surroundings, (first, steps, markup) => {
      const handles = [first()];
      const root = mountIn(handles[0], markup);
      for (const [make, pick] of steps) {
        const next = make();
        patch(handles[pick % handles.length], next, pick % 2 === 0);
        handles.push(next);
        expect([attached.size, [...attached].every((element) => root.contains(element))]).toEqual([
          root.querySelectorAll('label').length,
          true,
        ]);
        const fresh = make();
        expect(root.innerHTML).toBe(mountIn(fresh, markup).innerHTML);
        remove(fresh);
      }
      remove(handles[0]);
      expect(root.childNodes).toHaveLength(markup ? 2 : 0);
      expect(attached.size).toBe(0);
    }),
    RUNS,
  );
});

test('keyed nodes survive any reordering', () => {
  const view = (order) => list(order, (key) => Box({ key, title: key, child: multi([key, <b />]) }));
  fc.assert(
    fc.property(keys, fc.array(keys, { maxLength: 6 }), (first, orders) => {
      const rows = view(first);
      const root = mountIn(rows);
      for (const order of orders) {
        const before = new Map([...root.children].map((node) => [node.title, node]));
        patch(rows, view(order));
        expect([...root.children].map(({ title }) => +title)).toEqual(order);
        for (const node of root.children) expect(before.get(node.title) ?? node).toBe(node);
      }
    }),
    RUNS,
  );
});
