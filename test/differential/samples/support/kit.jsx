// Plain React parts that many samples share.
import { Component, useEffect, useLayoutEffect, useState } from 'react';

export class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? (
      <p className="failed">{this.props.quiet || this.state.error.message}</p>
    ) : (
      this.props.children
    );
  }
}

export function Clicks({ id }) {
  const [count, setCount] = useState(0);
  return (
    <u id={id} onClick={() => setCount(count + 1)}>
      clicks {count}
    </u>
  );
}

export function Effects({ name, children }) {
  const text = () => document.body.firstChild.textContent;
  useLayoutEffect(() => {
    log('layout', name, text());
    return () => log('layout cleanup', name);
  });
  useEffect(() => {
    log('effect', name, text());
    return () => log('effect cleanup', name);
  });
  return children;
}

export const note = (name) => (event) => log(name, event.type, event.currentTarget.localName, event.target.localName);

/** One step for each value of a prop. */
export const withProps = (name, values) => values.map((value) => ({ props: { [name]: value } }));
