// The event is React's: its fields, its default action, and a currentTarget that is cleared afterwards.
import { block } from 'next-blocks';

let kept;
function inspect(event) {
  kept = event;
  event.preventDefault();
  log(
    this === undefined,
    arguments.length,
    event.isDefaultPrevented(),
    event.nativeEvent.type,
    event.eventPhase,
    event.currentTarget.id,
  );
}
export default block(() => (
  <div onClick={(event) => log(event === kept, event.currentTarget.localName)}>
    <p>
      <a id="link" href="#moved" onClick={inspect}>
        go
      </a>
    </p>
  </div>
));

export const steps = [{ props: {} }, { click: 'a' }, { run: () => log(String(kept.currentTarget), location.hash) }];
export const ownedByReact = 1;
