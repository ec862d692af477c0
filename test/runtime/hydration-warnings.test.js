/** @jest-environment jsdom */
import { act, createElement } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { load } from '../support/compile.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const { default: Card } = load(`import { block } from 'next-blocks';
  export default block(({ id, tone, text }) => <div id={id}><i /><b className={tone}>{text}</b></div>);`);

async function complaintsFor(props) {
  const container = document.createElement('div');
  container.innerHTML = '<div id="a"><i></i><b class="calm">hello</b></div>';
  const complaints = [];
  const error = jest.spyOn(console, 'error').mockImplementation((message) => complaints.push(String(message)));
  const onRecoverableError = ({ cause }) => complaints.push(cause.message);
  const element = createElement(Card, { id: 'a', tone: 'calm', text: 'hello', ...props });
  await act(() => hydrateRoot(container, element, { onRecoverableError }));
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
