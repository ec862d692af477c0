// needs: React 19
// also: the canary of Next 14
// Before hydration an extension adds a node at the end of each button, which React accepts there.
export default function Actions({ ids, isBusy }) {
  return (
    <ul>
      {ids.map((id) => (
        <li key={id}>
          <button>
            <b>{id}</b>
            {isBusy && <i />}
          </button>
        </li>
      ))}
    </ul>
  );
}
const addBadges = () =>
  document.querySelectorAll('button').forEach((button) => button.append(document.createElement('ins')));
const ids = ['a', 'b'];
export const steps = [{ before: addBadges, props: { ids } }, { props: { ids, isBusy: true } }];
