// Type-checked by docs.test.js, never run.
import { block, For } from 'next-blocks';
import { createRef, forwardRef, memo } from 'react';

const Card = block(({ title }: { title: string }) => <h2>{title}</h2>, {
  shouldUpdate: (previous, next) => previous.title !== next.title,
});
const Field = block(forwardRef<HTMLInputElement, { name: string }>((props, ref) => <input ref={ref} {...props} />));
const Memo = block(memo(Card));
const Pick = block(<Item,>({ items, onPick }: { items: Item[]; onPick(item: Item): void }) => (
  <b onClick={() => onPick(items[0])} />
));

export const right = [
  <Card title="a" />,
  <Memo title="a" />,
  <Field name="a" ref={createRef<HTMLInputElement>()} />,
  <Pick items={[1]} onPick={(item) => item.toFixed()} />,
  <For each={new Set(['a'])}>{(item, index) => item.repeat(index)}</For>,
  <For each={[1]} as="ol" start={2} onClick={(event) => event.currentTarget.reversed}>
    {(item) => <li>{item}</li>}
  </For>,
];

export const wrong = [
  // @ts-expect-error A prop is missing.
  <Card />,
  // @ts-expect-error The ref is for another element.
  <Field name="a" ref={createRef<SVGElement>()} />,
  // @ts-expect-error The item is a number.
  <Pick items={[1]} onPick={(item) => item.trim()} />,
  // @ts-expect-error Attributes need `as`.
  <For each={[1]} className="a" children={() => null} />,
  // @ts-expect-error It takes a component.
  block(<Card title="a" />),
];
