import { Hydrated } from '../ui/hydrated.jsx';

export const dynamic = 'force-dynamic';

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <main>{children}</main>
        <Hydrated />
      </body>
    </html>
  );
}
