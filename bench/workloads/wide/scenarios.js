import { quotesAt, quotesHtml } from './quotes.js';

function board({ container, step }) {
  const watched = [];
  const onWatch = (id) => watched.push(id);
  let view;

  function show(operation, tick, render) {
    const props = { quotes: quotesAt(tick), onWatch };
    return step(
      operation,
      () => render(props),
      () => quotesHtml(props.quotes),
    );
  }

  return {
    start: (operation, attach) => show(operation, 0, (props) => (view = attach(container, props))),
    update: (operation, tick) => show(operation, tick, view.update),
    async close() {
      container.querySelectorAll('button')[41].click();
      if (watched.join() !== '42') throw new Error(`A click on row 42 reported [${watched}].`);
      await step(null, view.unmount, () => '');
    },
  };
}

// The first update is timed by itself, so work that a side puts off until then still shows.
export async function wide(stage) {
  const { start, update, close } = board(stage);
  await start('mount', stage.app.mount);
  await update('first-update', 1);
  await update('update', 2);
  await close();
}

export async function hydrate(stage) {
  const { start, update, close } = board(stage);
  stage.container.innerHTML = stage.serverHtml;
  const serverNode = stage.container.querySelector('tr:last-child strong');
  await start('hydrate', stage.app.hydrate);
  await update('first-update', 1);
  if (!serverNode.isConnected) throw new Error("Hydration replaced the server's nodes.");
  await close();
}
