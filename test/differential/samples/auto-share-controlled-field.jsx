// React puts a controlled field's value back on every render, even an unchanged one.
export default function Page({ turn }) {
  return (
    <ul title={turn}>
      {['a', 'b'].map((id) => (
        <li key={id}>
          <label>
            <input id={id} value="fixed" onChange={() => {}} />
          </label>
        </li>
      ))}
    </ul>
  );
}
export const steps = [
  { props: { turn: 1 } },
  { run: () => void (document.getElementById('b').value = 'autofilled') },
  { props: { turn: 2 } },
];
export const leftToReact = true;
