// A helper that reads an element's text by calling `element.type(element.props)` in a handler must work for a component without hooks.
const Star = () => <svg width="9" height="9" />;
const textOf = (node) =>
  Array.isArray(node)
    ? node.map(textOf).join('')
    : typeof node !== 'object' || !node
      ? (node ?? '')
      : typeof node.type === 'function'
        ? textOf(node.type(node.props))
        : textOf(node.props.children);
function Customer({ customer }) {
  return (
    <span>
      <Star />
      <b>{customer.name}</b> <i>{customer.city}</i>
    </span>
  );
}
export default function Page() {
  const cell = <Customer customer={{ name: 'Ann', city: 'Oslo' }} />;
  return (
    <div>
      {cell}
      <button id="copy" onClick={() => log(textOf(cell))}>
        Copy
      </button>
    </div>
  );
}
export const steps = [{ props: {} }, { click: '#copy' }];
export const leftToReact = true;
