// After translation, a cell's only child changes between text and an element.
function translate() {
  const walker = document.createTreeWalker(document.querySelector('ul'), NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode())
    if (walker.currentNode.data.trim() && walker.currentNode.parentNode.localName !== 'font')
      texts.push(walker.currentNode);
  for (const text of texts) {
    const font = document.createElement('font');
    font.textContent = text.data.toUpperCase();
    text.replaceWith(font);
  }
}
export default function Jobs({ jobs }) {
  return (
    <ul>
      {jobs.map((job) => (
        <li key={job.id}>
          <button>{job.busy ? <i className="spinner" /> : job.label}</button>
        </li>
      ))}
    </ul>
  );
}
const p = (busy, label) => ({ props: { jobs: [{ id: 1, busy, label }] } });
export const steps = [p(true), p(false, 'save'), { run: translate }, p(false, 'saved'), p(true), p(false, 'again')];
export const ownedByReact = 1;
