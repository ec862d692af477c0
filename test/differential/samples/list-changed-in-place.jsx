// An array that was changed in place renders its new content.
import { useReducer, useState } from 'react';
import { block, For } from 'next-blocks';

export default block(function List() {
  const [words] = useState(() => ['a', 'b']);
  const [, refresh] = useReducer((n) => n + 1, 0);
  return (
    <div
      onClick={() => {
        words.unshift(`w${words.length}`);
        refresh();
      }}
    >
      <p>{words}</p>
      <ul>
        <For each={words}>{(word) => <li key={word}>{word}</li>}</For>
      </ul>
    </div>
  );
});

export const steps = [{ props: {} }, { click: 'p' }, { click: 'p' }];
