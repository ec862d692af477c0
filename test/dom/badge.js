/** A kind of node as a user would write one. */
export class Badge {
  static farewells = [];

  constructor(label) {
    this.label = label;
  }

  mount(parent, before) {
    this.element = parent.insertBefore(document.createElement('mark'), before);
    this.element.textContent = this.label;
  }

  patch(next) {
    this.element.textContent = next.label;
  }

  moveBeforeDOMNode(node, parent = this.element.parentNode) {
    parent.insertBefore(this.element, node);
  }

  moveBeforeVNode(other, fallback) {
    this.moveBeforeDOMNode(other?.firstNode() ?? fallback);
  }

  beforeRemove() {
    Badge.farewells.push(`${this.element.textContent} ${this.element.isConnected}`);
  }

  remove() {
    this.element.remove();
  }

  firstNode() {
    return this.element;
  }
}
