import { block, list, mount, patch } from 'next-blocks/dom';

export const heard = [];

/** `view` gets the state, and a function that changes it and patches. */
function start(state, view, parent = document.body) {
  window.set = (changes) => patch(tree, view(Object.assign(state, changes), window.set));
  window.state = state;
  const tree = view(state, (changes) => window.set(changes));
  mount(tree, parent);
}

const shadowRoot = () => document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });

const Row = block((props) => (
  <li>
    <input id={props.id} defaultValue="some text" onBlur={props.onBlur} onFocusOut={props.onFocusOut} />
  </li>
));

export function rows(inShadow) {
  const view = ({ ids, blurs, Tag }, set) => (
    <div>
      <Tag>
        {list(ids, (id) => Row({ key: id, id, onBlur: () => set({ blurs: blurs + 1 }), onFocusOut: () => set({}) }))}
      </Tag>
      <output>{blurs}</output>
    </div>
  );
  start({ ids: 'abcd', blurs: 0, Tag: 'ul' }, view, inShadow ? shadowRoot() : undefined);
}

export function groups() {
  const Note = (props) => (
    <>
      <hr />
      <p
        id={props.id}
        contentEditable
        onBlur={() => heard.push('blur')}
        ref={(p) => p && (p.textContent ||= 'some text')}
      />
    </>
  );
  start({ groups: { x: 'ab', y: 'cd', z: 'ef' } }, ({ groups }) =>
    list(Object.entries(groups), ([name, ids]) => (
      <section key={name}>
        {list(ids, (id) => (
          <Note key={id} id={id} />
        ))}
      </section>
    )),
  );
}

export function moveByHand() {
  const row = Row({ id: 'a', onBlur: () => heard.push('blur') });
  mount(row, document.body);
  return () => row.moveBeforeDOMNode(null, document.body.appendChild(document.createElement('ol')));
}

export function digits() {
  start({ text: '', amount: 1 }, ({ text, amount }, set) => (
    <form onInputCapture={() => set({})}>
      <input
        id="text"
        value={text}
        onInput={({ target }) => set(/^\d*$/.test(target.value) && { text: target.value })}
      />
      <input id="amount" type="number" value={amount} onInput={({ target }) => set({ amount: +target.value })} />
    </form>
  ));
}

/** Every event on the way to `change` patches too. */
export function choices(accepts, inShadow) {
  const view = ({ isOn, size, fruit }, set) => {
    const offer = (changes) => (heard.push(changes), accepts && set(changes));
    return (
      <form onClick={() => set({})} onInput={() => set({})}>
        <input id="on" type="checkbox" checked={isOn} onChange={({ target }) => offer({ isOn: target.checked })} />
        {['s', 'm'].map((id) => (
          <input id={id} type="radio" name="size" checked={id === size} onChange={() => offer({ size: id })} />
        ))}
        <select value={fruit} onChange={({ target }) => offer({ fruit: target.value })}>
          <option>fig</option>
          <option>plum</option>
        </select>
      </form>
    );
  };
  start({ isOn: false, size: 's', fruit: 'fig' }, view, inShadow ? shadowRoot() : undefined);
  document.addEventListener('click', () => inShadow || window.set({}), true);
}

export function fixedFields() {
  const Fields = block(() => (
    <p>
      <input id="text" value="" /> <input id="on" type="checkbox" checked={false} indeterminate />
    </p>
  ));
  start({}, () => Fields());
}

export function focusPatches() {
  start({ label: 'no focus' }, ({ label }, set) => (
    <label>
      {label} <input autoFocus onFocus={() => set({ label: 'focus' })} />
    </label>
  ));
}
