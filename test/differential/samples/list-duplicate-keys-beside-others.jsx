// Rows that React loses stay on the page, and what is new goes after them, whichever list or hole it is in.
import { block } from 'next-blocks';
import { Fragment } from 'react';

export default block(({ label, first, second, suffix }) => (
  <div>
    <p>
      {label}
      {first.map((id) => (
        <b key={id + suffix}>{id}</b>
      ))}
      {second.map((id) => (
        <Fragment key={id + suffix}>
          <i>{id}</i>
          {suffix}
        </Fragment>
      ))}
      end
    </p>
  </div>
));

const step = (label, first, second, suffix) => ({ props: { label, first: [...first], second: [...second], suffix } });

export const steps = [
  step('', 'aa', 'bb', 1),
  step('', 'aa', 'bb', 2),
  step('label', '', 'bcc', 2),
  step('', 'd', 'bbbb', 2),
  step('again', 'de', 'cb', 2),
];
