// A helper that reads a setting from a property of its own function must show a change of that setting.
import { useState } from 'react';
const Coins = () => <svg width="9" height="9" />;

function formatPrice(amount) {
  return amount.toLocaleString(formatPrice.locale);
}
formatPrice.locale = 'en';
function Price({ amount }) {
  return (
    <p>
      <Coins />
      {formatPrice(amount)}
    </p>
  );
}
export default function Page() {
  const [locale, setLocale] = useState('en');
  return (
    <div lang={locale}>
      <button
        id="de"
        onClick={() => {
          formatPrice.locale = 'de';
          setLocale('de');
        }}
      >
        Deutsch
      </button>
      <Price amount={1234.5} />
    </div>
  );
}
export const steps = [{ props: {} }, { click: '#de' }];
export const leftToReact = true;
