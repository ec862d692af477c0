const template = document.createElement('template');
template.innerHTML =
  '<tr><td class="id"><span> </span></td><td><div class="company"><strong> </strong><small> </small></div></td>' +
  '<td class="number"><span> </span></td><td class="number"><span> </span></td>' +
  '<td><div class="track"><div class="bar"></div></div></td><td class="number"><span> </span><small>shares</small></td>' +
  '<td><button>Watch</button><a>Details</a></td></tr>';
const blankRow = document.importNode(template.content.firstChild, true);

function createRow(quote) {
  const element = blankRow.cloneNode(true);
  let cell = element.firstChild;
  const nextContent = () => (cell = cell.nextSibling).firstChild;
  cell.firstChild.firstChild.data = quote.id;
  const company = nextContent();
  company.firstChild.firstChild.data = quote.symbol;
  company.lastChild.firstChild.data = quote.name;
  const price = nextContent().firstChild;
  const trend = nextContent();
  const bar = nextContent().firstChild.style;
  const volume = nextContent().firstChild;
  element.lastChild.lastChild.setAttribute('href', quote.url);
  return { element, price, trend, change: trend.firstChild, bar, volume };
}

function writeFigures(row, quote) {
  row.price.data = quote.price;
  row.change.data = quote.change;
  row.trend.className = quote.trend;
  row.bar.width = quote.share;
  row.volume.data = quote.volume;
}

function mount(container, { quotes, onWatch }) {
  const table = document.createElement('table');
  const body = table.createTBody();
  const rows = quotes.map((quote) => {
    const row = createRow(quote);
    writeFigures(row, quote);
    body.appendChild(row.element);
    return row;
  });
  body.addEventListener('click', ({ target }) => {
    if (target.matches('button')) onWatch(quotes[target.closest('tr').sectionRowIndex].id);
  });
  container.appendChild(table);
  return {
    update: (props) => props.quotes.forEach((quote, index) => writeFigures(rows[index], quote)),
    unmount: () => table.remove(),
  };
}

export default { mount };
