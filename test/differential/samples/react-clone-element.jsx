// A parent that inspects and clones its child sees the element that was written.
import { Children, cloneElement } from 'react';
import { block } from 'next-blocks';

function AsChild({ children }) {
  const child = Children.only(children);
  return cloneElement(child, {
    'data-tag': child.type,
    className: `${child.props.className} merged`,
    onClick: () => log('cloned'),
  });
}
export default block(({ label }) => (
  <nav>
    <AsChild>
      <a className="link">
        <b>{label}</b>
        <i>!</i>
      </a>
    </AsChild>
  </nav>
));
export const steps = [{ props: { label: 'a' } }, { click: 'b' }, { props: { label: 'b' } }];
export const leftToReact = true;
