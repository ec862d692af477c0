// The ways in which 1,000 rows can come and go, and one that leaks them on purpose.
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { block, For } from 'next-blocks';

const Row = block(({ item, picked, pick }) => (
  <li className={picked ? 'picked' : ''}>
    <a onClick={() => pick(item.id)}>{item.label}</a>
  </li>
));

const List = block(({ items }) => {
  const [picked, pick] = useState();
  return (
    <ul>
      <For each={items}>{(item) => <Row key={item.id} item={item} picked={item.id === picked} pick={pick} />}</For>
    </ul>
  );
});

let nextId = 0;
const newItems = () => Array.from({ length: 1000 }, () => ({ id: nextId++, label: `row ${nextId}` }));

const container = document.body.appendChild(document.createElement('div'));
const root = createRoot(container);

function show(target, items) {
  flushSync(() => target.render(items && <List items={items} />));
}

function showAndUse(target, parent) {
  show(target, newItems());
  flushSync(() => parent.querySelector('a').click());
  const rows = [...parent.querySelectorAll('li')];
  const hasFiber = Object.keys(rows[0]).some((key) => key.startsWith('__reactFiber$'));
  globalThis.lastSeen = { rows: rows.length, picked: rows[0].className === 'picked', hasFiber };
}

const kept = [];

globalThis.cycles = {
  'emptying the list'() {
    showAndUse(root, container);
    show(root, []);
  },
  'unmounting the block'() {
    showAndUse(root, container);
    show(root, null);
  },
  'unmounting the root'() {
    const parent = document.body.appendChild(document.createElement('div'));
    const ownRoot = createRoot(parent);
    showAndUse(ownRoot, parent);
    ownRoot.unmount();
    parent.remove();
  },
  leaking() {
    showAndUse(root, container);
    kept.push(container.firstChild);
    show(root, null);
  },
};
