/** @jest-environment jsdom */
// The later rows of a long list are hydrated without a walk. They must still be checked, and still work.
import { act, createElement } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { load } from '../support/compile.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const { default: List } = load(`import { block } from 'next-blocks';
  export default block(({ labels, onPick }) =>
    <ul>{labels.map((label, n) => <li key={n}><i /><b onClick={() => onPick(n)}>{label}</b></li>)}</ul>);`);
const labels = Array.from({ length: 60 }, (_, n) => `row ${n}`);
const html = `<ul>${labels.map((label) => `<li><i></i><b>${label}</b></li>`).join('')}</ul>`;

async function hydrate(serverHtml, props) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = serverHtml;
  const lastRow = container.querySelector('li:last-child');
  const onRecoverableError = jest.fn();
  const root = await act(() => hydrateRoot(container, createElement(List, props), { onRecoverableError }));
  return { container, root, lastRow, onRecoverableError };
}

test('they keep their nodes, hear clicks and update', async () => {
  const onPick = jest.fn();
  const { root, lastRow, onRecoverableError } = await hydrate(html, { labels, onPick });
  lastRow.previousSibling.lastChild.click();
  await act(() => root.render(createElement(List, { labels: labels.with(59, 'new') })));
  expect([onPick.mock.calls, lastRow.innerHTML, lastRow.isConnected]).toEqual([[[58]], '<i></i><b>new</b>', true]);
  expect(onRecoverableError).not.toHaveBeenCalled();
});

test.each([
  ['text', '<i></i><b>other</b>'],
  ['element', '<b>row 50</b>'],
])("a differing %s is reported, and the client's wins", async (_what, inside) => {
  const error = jest.spyOn(console, 'error').mockImplementation(() => {});
  const { container, onRecoverableError } = await hydrate(html.replace('<i></i><b>row 50</b>', inside), { labels });
  error.mockRestore();
  expect(container.innerHTML).toBe(html);
  expect(onRecoverableError).toHaveBeenCalledTimes(1);
});
