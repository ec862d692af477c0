import { block } from 'next-blocks';

export default block(({ notes }) => (
  <ul>
    {notes.map((note, n) => (
      <li key={n} id={`row${n}`} tabIndex={0} style={n === 1 ? { overflow: 'auto', height: 5 } : undefined}>
        <b>{note}</b>
      </li>
    ))}
  </ul>
));

// unforeseen
const notes = Array(260).fill('note');
const scroll = (row) => new Promise((onscroll) => Object.assign(row, { onscroll, scrollTop: 4 }));
export const steps = [
  { props: { notes } },
  { run: () => scroll(document.querySelector('#row1')), focus: '#row2' },
  { props: { notes: notes.with(0, <input />) } },
];
export const handsOver = true;
