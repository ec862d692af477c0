// Writes a generated program as a sample, which can be copied into test/differential/samples as it is.

const SVG_TAGS = { div: 'g', span: 'text', b: 'a', section: 'foreignObject' };

const HELPERS = {
  hear: `const hear = (name) => (event) => log(name, event.type, event.currentTarget.localName, event.target.localName);`,
  stop: `const stop = (name) => (event) => { log('stop', name); event.stopPropagation(); };`,
  onRef: `const onRef = (node) => { log('ref', node?.localName); };`,
  Counter: `function Counter() { const [n, setN] = useState(0); return <u onClick={() => setN(n + 1)}>{n}</u>; }`,
};

/** A repeated attribute is an error in TypeScript and tells nothing new. */
const printAttributes = (attributes, key) =>
  [...(key ? [`key={${key}}`] : []), ...new Map(attributes.map((text) => [text.split('=')[0], text])).values()]
    .map((text) => ` ${text}`)
    .join('');

/** `scope.components` is how many components may be used, and `scope.svg` whether this is inside SVG. */
function printExpression(node, scope, key) {
  const children = (inner = scope) => node.children.map((child) => printChild(child, inner)).join('');
  const branch = (inner) => printExpression(inner, scope, key);
  const tagOf = (tag) => (scope.svg ? (SVG_TAGS[tag] ?? 'g') : tag);
  const row = () => `(item, index) => ${printExpression(node.row, scope, node.key)}`;
  const element = (tag, attributes, inside) =>
    inside ? `<${tag}${attributes}>${inside}</${tag}>` : `<${tag}${attributes} />`;

  switch (node.kind) {
    case 'text':
      return JSON.stringify(node.text);
    case 'hole':
      return `(${node.expression})`;
    case 'react':
      return scope.svg ? '<path ref={onRef} />' : node.source;
    case 'void':
      return element(
        scope.svg ? 'path' : 'br',
        printAttributes(
          node.attributes.filter((text) => !text.includes('rest')),
          key,
        ),
      );
    case 'host': {
      const inside = children({ ...scope, svg: scope.svg && node.tag !== 'section' });
      return element(tagOf(node.tag), printAttributes(node.attributes, key ?? node.key), inside);
    }
    case 'svg':
      return element('svg', printAttributes([], key), children({ ...scope, svg: true }));
    case 'component':
      if (!scope.components) return branch({ ...node, kind: 'host', tag: 'div' });
      return element(
        `C${node.which % scope.components}`,
        printAttributes(['p={p}', 'item={item}', ...node.attributes], key),
        children(),
      );
    case 'fragment':
      return key ? element('Fragment', ` key={${key}}`, children()) : `<>${children()}</>`;
    case 'array':
      return `[${node.children.map((child, index) => printExpression(child, scope, index % 2 ? `"${index}"` : null))}]`;
    case 'choice':
      return `(${node.condition} ? ${branch(node.yes)} : ${branch(node.no)})`;
    case 'guard':
      return `(${node.condition} && ${branch(node.yes)})`;
    case 'map':
      return `${node.source}.map(${row()})`;
    case 'for': {
      const options = `${node.as ? ` as="${tagOf(node.as === 'section' ? 'div' : node.as)}"` : ''}${node.memo && scope.hasStaleRows ? ' memo' : ''}`;
      return element('For', `${printAttributes([], key)} each={${node.source}}${options}`, `{${row()}}`);
    }
  }
}

function printChild(node, scope) {
  if (node.kind === 'text') return node.text;
  const text = printExpression(node, scope);
  return text.startsWith('<') ? text : `{${text}}`;
}

function printComponent({ style, isBlock, body, earlyReturn }, index, limits) {
  const print = (node) => printExpression(node, { components: index, ...limits });
  const lines = [];
  let result = print(body);
  if (style === 'stateful') {
    lines.push('const [n, setN] = useState(0);');
    result = `<span onClick={() => setN(n + 1)}>{n}{${result}}</span>`;
  }
  if (style === 'effect')
    lines.push(
      `useLayoutEffect(() => { log('on', item, document.body.textContent); return () => log('off', item); });`,
    );
  if (style === 'wrapper') result = `<${body.tag ?? 'span'} data-slot="w" {...rest} />`;
  if (earlyReturn && style !== 'wrapper')
    lines.push(`if (${earlyReturn.condition}) return ${print(earlyReturn.body)};`);

  const props = style === 'wrapper' ? '{ p, item, ...rest }' : '{ p, item, children }';
  let source = `function C${index}(${props}) {\n  ${[...lines, `return ${result};`].join('\n  ')}\n}`;
  if (style === 'memo') source = `memo(${source})`;
  if (style === 'comparator' && limits.hasStaleRows)
    source = `memo(${source}, (before, after) => before.p.a === after.p.a)`;
  return `const C${index} = ${isBlock ? `block(${source})` : source};`;
}

/** The main component has no children. In their place stands a local variable or a call, which holds JSX. */
function printMain({ body, earlyReturn, local }, scope) {
  const print = (node, children) => printExpression(node, scope).replaceAll('(children)', children);
  const part = local ? `(part${local.isFunction ? '(item)' : ''})` : '(p.y)';
  const lines = [`return ${print(body, part)};`];
  if (earlyReturn) lines.unshift(`if (${earlyReturn.condition}) return ${print(earlyReturn.body, part)};`);
  if (local) lines.unshift(`const part = ${local.isFunction ? '(item) => ' : ''}${print(local.body, '(p.y)')};`);
  return `const Main = block(function Main({ p, item }) {\n  ${lines.join('\n  ')}\n});`;
}

/** An update keeps some of the previous props, so that unchanged values are common. */
function printSteps(steps) {
  let isFirst = true;
  return steps.map(({ fire, disturb, props, keeps }) => {
    if (fire) return `{ fire: ${JSON.stringify(fire)} }`;
    if (disturb) return `{ disturb: ${JSON.stringify(disturb)} }`;
    const changed = Object.entries(props).filter(([name]) => isFirst || !keeps.includes(name));
    isFirst = false;
    return `update({ ${changed.map(([name, value]) => `${name}: ${Array.isArray(value) ? JSON.stringify(value) : value}`).join(', ')} })`;
  });
}

/** Whether a hole may get something that the compiler could not foresee and only React can render. */
const mayHandOver = ({ steps }) =>
  steps.some(({ props }) => props && (/Counter|input|ref=/.test(props.x + props.y) || /[^\w"]/.test(props.Tag)));

function print(program) {
  const { components, steps, isForeseen } = program;
  // A hand-over renders every row afresh, so rows that would be showing stale values are left out of such programs.
  const limits = { hasStaleRows: !mayHandOver(program) };
  const code = `${components.map((each, index) => printComponent(each, index, limits)).join('\n')}
${printMain(program, { components: components.length, ...limits })}
export default function App(props) {
  const [gone, change] = useState();
  const list = props.list.filter((item) => item !== gone);
  return <main onClick={hear('app')}><Main p={{ ...props, list, change }} item="c" /></main>;
}
${isForeseen ? '' : '// unforeseen'}
let last;
const update = (changes) => ({ props: (last = { ...last, ...changes }) });
export const steps = [\n  ${printSteps(steps).join(',\n  ')},\n];
`;
  const helpers = Object.keys(HELPERS).filter((name) => code.includes(name));
  return `import { createElement, Fragment, memo, useLayoutEffect, useState } from 'react';
import { block, For } from 'next-blocks';
${helpers.map((name) => HELPERS[name]).join('\n')}
${code}`;
}

module.exports = { mayHandOver, print };
