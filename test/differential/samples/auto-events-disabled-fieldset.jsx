// A disabled fieldset with a click handler, as used to explain why a group is locked.
export default function Groups({ ids }) {
  return (
    <div>
      {[...ids].map((id) => (
        <fieldset key={id} disabled onClick={() => log('why', id)}>
          <legend id={id}>{id}</legend>
        </fieldset>
      ))}
    </div>
  );
}
export const steps = [{ props: { ids: 'ab' } }, { click: '#a' }];
export const ownedByReact = 1;
