// The server sent more rows than the client has.
import { block } from 'next-blocks';

export default block(({ ids }) => (
  <ul>
    {[...ids].map((id) => (
      <li key={id} onClick={() => log(id)}>
        {id}
      </li>
    ))}
  </ul>
));
export const serverProps = { ids: 'abc' };

export const steps = [{ props: { ids: 'ab' } }, { click: 'li' }, { props: { ids: 'bad' } }];
