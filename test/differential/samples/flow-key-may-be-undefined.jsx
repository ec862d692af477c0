// An element whose key turns out to be undefined matches by position, so it can take over another branch's node.
import { block } from 'next-blocks';

const Rows = block(({ isWhole, ids, isKeyed }) =>
  isWhole ? (
    <span>
      {ids.map((id) => (
        <b key={id}>{id}</b>
      ))}
    </span>
  ) : (
    ids.map((id) => <span key={isKeyed ? id : undefined} />)
  ),
);

const Single = block(({ isWhole, ids, isKeyed }) => (
  <div>
    <input />
    {isWhole ? (
      <p>
        {ids.map((id) => (
          <b key={id}>{id}</b>
        ))}
      </p>
    ) : (
      <p key={isKeyed ? 'key' : undefined}>none</p>
    )}
  </div>
));

export default function App(props) {
  return (
    <main>
      <Rows {...props} />
      <Single {...props} />
    </main>
  );
}

const ids = ['a', 'b'];
export const steps = [
  { props: { isWhole: true, ids } },
  { props: { isWhole: false, ids } },
  { props: { isWhole: true, ids } },
  { props: { isWhole: false, ids, isKeyed: true } },
  { props: { isWhole: true, ids } },
];
export const leftToReact = true;
