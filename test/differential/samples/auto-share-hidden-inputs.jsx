// Equal props, and yet another result: a module variable behind a helper, a ref in a context, a counter.
import { createContext, useContext, useRef, useState } from 'react';

let language = 'en';
const words = { en: 'Save', de: 'Sichern' };
const say = () => words[language];
const Form = createContext();
function Label() {
  const [mark] = useState('!');
  return (
    <b>
      {say()}
      {mark}
    </b>
  );
}
function Draft() {
  return <i>{useContext(Form).current}</i>;
}
function Frame({ children }) {
  return <span className="frame">{children}</span>;
}
export default function Page({ lang, draft }) {
  const form = useRef();
  language = lang;
  form.current = draft;
  return (
    <Form.Provider value={form}>
      <ul>
        {[1, 2].map((id) => (
          <li key={id}>
            <Frame>
              <Label />
            </Frame>
            <Draft />
          </li>
        ))}
      </ul>
    </Form.Provider>
  );
}
export const steps = [
  { props: { lang: 'en', draft: 'x' } },
  { props: { lang: 'de', draft: 'x' } },
  { props: { lang: 'de', draft: 'y' } },
];
export const leftToReact = true;
