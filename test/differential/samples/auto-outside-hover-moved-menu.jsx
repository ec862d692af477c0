// Other code moves a row's menu to a layer; the pointer enters and leaves it.

const say = (event) => log(event.type, event.currentTarget.id, event.target.id);
export default function Page({ rows }) {
  return (
    <main>
      <p id="out">out</p>
      <div id="layer" onMouseEnter={say} />
      <ul id="list" onMouseEnter={say} onMouseLeave={say}>
        {rows.map((row) => (
          <li key={row.id}>
            <b>{row.name}</b>
            <button id={`b${row.id}`}>Menu</button>
          </li>
        ))}
      </ul>
    </main>
  );
}
const rows = Array.from({ length: 25 }, (_, id) => ({ id, name: `Row ${id}` }));
export const steps = [
  { props: { rows } },
  { hover: '#out' },
  { run: () => document.querySelector('#layer').append(document.querySelector('#b2')) },
  { hover: '#b2' },
  { hover: '#out' },
];
