// also: the canary of Next 14
// Before hydration a phone wraps each number in a link.
export default function People({ phones }) {
  return (
    <ul>
      {phones.map((phone, n) => (
        <li key={n}>
          <span>{phone}</span>
          <em>555 0199</em>
        </li>
      ))}
    </ul>
  );
}
function link() {
  for (const cell of document.querySelectorAll('span, em')) cell.innerHTML = `<a href="tel:0">${cell.textContent}</a>`;
}
const phones = Array.from({ length: 35 }, (_, n) => `555 01${n}`);
export const steps = [
  { before: link, props: { phones } },
  { props: { phones: phones.with(1, 'none').with(34, null) } },
];
