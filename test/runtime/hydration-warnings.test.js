/** @jest-environment jsdom */
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { load } from '../support/compile.js';

const { default: Card } = load(`import { block } from 'next-blocks';
  export default block(({ id, tone, text }) => <div id={id}><i /><b className={tone}>{text}</b></div>);`);

async function complaintsFor(props) {
  const container = document.createElement('div');
  container.innerHTML = '<div id="a"><i></i><b class="calm">hello</b></div>';
  const complaints = [];
  const error = jest.spyOn(console, 'error').mockImplementation((message) => complaints.push(String(message)));
  const onRecoverableError = ({ cause }) => complaints.push(cause.message);
  const element = createElement(Card, { id: 'a', tone: 'calm', text: 'hello', ...props });
  flushSync(() => hydrateRoot(container, element, { onRecoverableError }));
  await new Promise((resolve) => setTimeout(resolve));
  error.mockRestore();
  return complaints;
}

test.each([
  [{}, []],
  [{ text: 'bye' }, ['the server sent "hello" where the client rendered "bye"']],
  [{ tone: 'loud' }, ['the server sent <b class="calm"> where the client rendered <b class="loud">']],
  [{ id: 'b' }, ['the server sent <div id="a"> where the client rendered <div id="b">']],
])('hydrating with %j says just what differs', async (props, expected) => {
  expect(await complaintsFor(props)).toEqual(expected.map((text) => expect.stringContaining(text)));
});
