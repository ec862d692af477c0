// getSnapshotBeforeUpdate sees the old page, and componentDidUpdate the new one.
import { Component } from 'react';
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const text = () => document.querySelector('ul').textContent;
class Watcher extends Component {
  getSnapshotBeforeUpdate() {
    return text();
  }
  componentDidUpdate(_props, _state, before) {
    log(before, text());
  }
  componentWillUnmount() {
    log('leaving', text());
  }
  render() {
    return this.props.children;
  }
}
const List = block(({ ids }) => (
  <ul>
    {[...ids].map((id) => (
      <li key={id}>{id}</li>
    ))}
  </ul>
));
export default ({ ids }) => (
  <Watcher>
    <List ids={ids} />
  </Watcher>
);

export const steps = withProps('ids', ['ab', 'bc']);
export const ownedByReact = 1;
