/** Runs in the page. A node is known by when it was first seen, so equal snapshots mean that the same nodes were kept. */
export function takeSnapshot(root) {
  const numbers = (root.nodeNumbers ??= new Map());
  const numberOf = (node) => numbers.get(node) ?? numbers.set(node, numbers.size).get(node);
  const lines = [];
  (function describe(node, indent) {
    // A form's hidden fields name an action by an id that differs between builds.
    if (node.nodeType === Node.COMMENT_NODE || node.name?.startsWith('$ACTION')) return;
    const attributes = [...(node.attributes ?? [])].map(
      ({ name, value, prefix }) => `${prefix ?? ''}|${name}=${value}`,
    );
    const focus = node === document.activeElement ? 'FOCUSED' : [];
    const value = node.nodeValue ?? node.value ?? [];
    // Whether React keeps the node of a lone text depends on where it happened to cut its payload.
    const isLoneText = node.nodeType === Node.TEXT_NODE && node.parentNode.childNodes.length === 1;
    lines.push(
      indent +
        [isLoneText ? [] : `#${numberOf(node)}`, node.nodeName, value, attributes.sort(), focus].flat().join(' '),
    );
    for (const child of node.childNodes) describe(child, `${indent} `);
  })(root, '');
  return lines.join('\n');
}
