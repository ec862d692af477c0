const SVG = 'http://www.w3.org/2000/svg';
const MATH = 'http://www.w3.org/1998/Math/MathML';
export const HTML = 'http://www.w3.org/1999/xhtml';

/** The namespace that an element's children inherit, by React's rule. */
export function namespaceInside(parent: Element): string {
  const namespace = parent.namespaceURI ?? HTML;
  return namespace === SVG && parent.localName === 'foreignObject' ? HTML : namespace;
}

export function createElementIn(inherited: string, tag: string): Element {
  const namespace = inherited !== HTML ? inherited : tag === 'svg' ? SVG : tag === 'math' ? MATH : undefined;
  return namespace ? document.createElementNS(namespace, tag) : document.createElement(tag);
}
