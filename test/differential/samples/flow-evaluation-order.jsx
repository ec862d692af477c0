// Expressions run once, in source order, and only on the branch taken.
import { block } from 'next-blocks';

export default block(function Order({ user }) {
  let n = 0;
  return (
    <div title={n++}>
      <p id={`p${n++}`}>{n++}</p>
      {user && (
        <b>
          {user.name}
          {n++}
        </b>
      )}
      <i title={n++}>{n++}</i>
    </div>
  );
});
export const steps = [{ props: { user: null } }, { props: { user: { name: 'a' } } }];
