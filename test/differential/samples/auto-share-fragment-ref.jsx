// React attaches a fragment's new ref only if its children are new, so those are never last time's.
// needs: React 19
import { Fragment } from 'react';

const Badge = ({ text }) => (
  <p>
    <b>{text}</b>
    <i>!</i>
  </p>
);
const Group = ({ children, groupRef }) => <Fragment ref={groupRef}>{children}</Fragment>;
const refs = [{ current: null }, { current: null }];

export default function Page({ turn }) {
  return (
    <main onClick={() => log(refs.map(({ current }) => !!current))}>
      <Fragment ref={(fragment) => log(turn, !!fragment)}>
        <Badge text="here" />
      </Fragment>
      <Group groupRef={refs[turn]}>
        <Badge text="in a wrapper" />
      </Group>
      <Badge text="beside" />
      <Badge text="them" />
    </main>
  );
}

export const steps = [{ props: { turn: 0 } }, { props: { turn: 1 }, click: 'main' }];
export const leftToReact = true;
