// tippy.js takes a row's menu as its content, and shows it elsewhere in the app.
export default function Files({ ids, verb }) {
  return (
    <main>
      <ul>
        {ids.map((id) => (
          <li key={id} onClick={() => log('row', id)}>
            <b>{id}</b>
            <div className="menu">
              <button id={id} onClick={() => log(verb, id)}>
                {verb}
              </button>
            </div>
          </li>
        ))}
      </ul>
    </main>
  );
}
let tip;
function open() {
  const [content, main] = [document.querySelector('.menu'), document.querySelector('main')];
  const options = {
    content,
    appendTo: main,
    interactive: true,
    trigger: 'manual',
    hideOnClick: false,
    animation: false,
  };
  return new Promise((onMount) =>
    (tip = require('tippy.js').default(document.querySelector('b'), { ...options, onMount })).show(),
  );
}
const ids = ['a', 'b'];
export const steps = [
  { props: { ids, verb: 'delete' } },
  { run: open },
  { click: '#a' },
  { props: { ids, verb: 'keep' } },
  { click: '#a' },
  { run: () => tip.destroy() },
];
