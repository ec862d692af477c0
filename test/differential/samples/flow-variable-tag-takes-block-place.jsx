// React keeps the node when a tag from a variable is the tag of the other branch.
import { block } from 'next-blocks';

export default block(({ tag: Tag, items }) =>
  Tag ? (
    <Tag>empty</Tag>
  ) : (
    <ul>
      {items.map((item) => (
        <li key={item}>{item}</li>
      ))}
    </ul>
  ),
);
export const steps = [{ props: { items: ['a'] } }, { props: { tag: 'ul' } }, { props: { items: ['b'] } }];
export const leftToReact = true;
