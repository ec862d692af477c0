// Runs in the browser: a list of five rows, one of them focused, grows to a thousand. Then the engine arrives.
import { createElement, Suspense } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { itemsAt } from '../workloads/items.js';
import { ways } from './ways.jsx';

const UPDATES = 10;
const untilIdle = () => new Promise((resolve) => requestIdleCallback(resolve));

async function play(Way) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const { promise: arrival, resolve: arrive } = Promise.withResolvers();
  const engine = { arrival };
  const show = (rows) =>
    flushSync(() =>
      root.render(createElement(Suspense, { fallback: 'Loading' }, createElement(Way, { rows, engine }))),
    );

  show(itemsAt(0).slice(0, 5));
  const links = [...container.querySelectorAll('a')];
  links[2].focus();
  show(itemsAt(0));
  await untilIdle();
  const showedFallback = container.textContent.includes('Loading');
  arrive();
  do await untilIdle();
  while (container.textContent.includes('Loading'));
  await untilIdle();

  const keptNodes = links.filter((link) => link.isConnected).length;
  const keptFocus = document.activeElement === links[2];
  const updates = Array.from({ length: UPDATES }, (_, tick) => itemsAt(tick + 1));
  const start = performance.now();
  updates.forEach(show);
  const updateTime = performance.now() - start;
  root.unmount();
  container.remove();
  return { showedFallback, keptNodes, keptFocus, updateTime };
}

globalThis.round = async () => {
  const results = {};
  for (const [name, Way] of Object.entries(ways)) results[name] = await play(Way);
  return results;
};
