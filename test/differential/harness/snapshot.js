// Describes what a user could tell about a page. Comments, the boundaries between texts and the order of attributes
// are left out.

function featuresOf(element) {
  const features = [];
  for (const name of element.getAttributeNames()) {
    if (name === 'style') {
      for (const property of element.style ?? [])
        features.push(`${property}:${element.style.getPropertyValue(property)}`);
    } else {
      const prefix = name.includes(':') && element.getAttributeNode(name).namespaceURI ? 'namespaced ' : '';
      features.push(`${prefix}${name}=${JSON.stringify(element.getAttribute(name))}`);
    }
  }
  if (/^(input|textarea|select)$/.test(element.localName)) features.push(`(${element.value}, ${element.checked})`);
  if (element.onclick) features.push('(clickable)');
  if (element === document.activeElement) features.push(`(focused at ${element.selectionStart})`);
  // Reading the position forces a layout, so only elements that can scroll are asked.
  if (element.style?.overflow && element.scrollTop) features.push(`(scrolled ${element.scrollTop})`);
  return features.sort();
}

function describeChildren(parent, elements) {
  let text = '';
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === Node.TEXT_NODE) text += JSON.stringify(node.data).slice(1, -1).replaceAll('<', '\\<');
    if (node.nodeType !== Node.ELEMENT_NODE) continue;
    elements.push(node);
    const namespace = node.namespaceURI.endsWith('xhtml') ? '' : `${node.namespaceURI.split('/').pop()}:`;
    text += `<${[namespace + node.localName, ...featuresOf(node)].join(' ')}>${describeChildren(node, elements)}</>`;
  }
  return text;
}

const hasFiber = (element) => Object.keys(element).some((key) => key.startsWith('__reactFiber$'));

/** Each call describes the container. `origins` gives each element's position at the last call, or -1 if new. */
function watch(container) {
  let positions = new Map();
  return () => {
    const elements = [];
    const dom = describeChildren(container, elements);
    const origins = elements.map((element) => positions.get(element) ?? -1);
    positions = new Map(elements.map((element, position) => [element, position]));
    return { dom, origins, fibers: elements.map((element) => (hasFiber(element) ? 'R' : '-')).join('') };
  };
}

module.exports = { watch };
