// An error thrown by a row reaches the nearest boundary.
import { Component } from 'react';
import { block, For } from 'next-blocks';

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? <p>{this.state.error.name}</p> : this.props.children;
  }
}
const Row = block(({ item }) => (
  <li>
    <b>{item.name}</b>
  </li>
));
export default ({ items }) => (
  <Boundary>
    <ul>
      <For each={items}>{(item) => <Row item={item} />}</For>
    </ul>
  </Boundary>
);
export const steps = [{ props: { items: [{ name: 'a' }] } }, { props: { items: [{ name: 'b' }, null] } }];
export const throws = true;
