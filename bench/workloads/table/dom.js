import { toolbarHtml } from './driver.js';
import { buildRows } from './store.js';

const template = document.createElement('template');
template.innerHTML =
  '<tr><td class="id"> </td><td><a class="select"> </a></td>' +
  '<td><a class="remove"><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>';
const blankRow = document.importNode(template.content.firstChild, true);

function mount(container) {
  container.innerHTML = `<div>${toolbarHtml}<table><tbody></tbody></table></div>`;
  const body = container.querySelector('tbody');
  let rows = [];
  let selected = null;
  let nextId = 1;

  function append(count) {
    for (const { id, label } of buildRows(nextId, count)) {
      const element = blankRow.cloneNode(true);
      const idCell = element.firstChild;
      const labelText = idCell.nextSibling.firstChild.firstChild;
      idCell.firstChild.data = id;
      labelText.data = label;
      rows.push({ label, element, labelText });
      body.appendChild(element);
    }
    nextId += count;
  }

  function replace(count) {
    body.textContent = '';
    rows = [];
    selected = null;
    append(count);
  }

  const handlers = {
    create: () => replace(1000),
    'create-many': () => replace(10_000),
    append: () => append(1000),
    clear: () => replace(0),
    update() {
      for (let index = 0; index < rows.length; index += 10) rows[index].labelText.data = rows[index].label += ' !';
    },
    swap() {
      const [upper, lower] = [rows[1], rows.at(-2)];
      const afterLower = lower.element.nextSibling;
      body.insertBefore(lower.element, upper.element);
      body.insertBefore(upper.element, afterLower);
      rows[1] = lower;
      rows[rows.length - 2] = upper;
    },
    select(element) {
      if (selected) selected.className = '';
      selected = element;
      selected.className = 'selected';
    },
    remove(element) {
      rows.splice(
        rows.findIndex((row) => row.element === element),
        1,
      );
      element.remove();
    },
  };

  container.firstChild.addEventListener('click', ({ target }) => {
    const control = target.closest('a, button');
    if (control) handlers[control.id || control.className](control.closest('tr'));
  });
  return { unmount: () => container.replaceChildren() };
}

export default { mount };
