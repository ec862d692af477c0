export default function Page() {
  return <p>No list.</p>;
}
