// A lodash-debounced handler must keep its `cancel` method when it reaches a child.
import { useMemo, useState } from 'react';
const Eye = () => <svg width="9" height="9" />;

function debounce(fn, ms) {
  // As lodash's.
  let timer;
  return Object.assign(
    () => {
      clearTimeout(timer);
      timer = setTimeout(fn, ms);
    },
    { cancel: () => clearTimeout(timer) },
  );
}
function PreviewLink({ onPreview }) {
  return (
    <button id="link" onFocus={onPreview} onBlur={() => onPreview.cancel()}>
      <Eye />
    </button>
  );
}
export default function Page() {
  const [isShown, setShown] = useState(false);
  const preview = useMemo(() => debounce(() => setShown(true), 60000), []);
  return (
    <div>
      <PreviewLink onPreview={preview} />
      <button id="next">{isShown ? 'preview' : 'none'}</button>
    </div>
  );
}
export const steps = [{ props: {} }, { focus: '#link' }, { focus: '#next' }];
export const leftToReact = true;
