'use client';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';

const PAGES = [
  { href: '/', label: 'Data grid' },
  { href: '/orders', label: 'Orders' },
  { href: '/dashboard', label: 'Dashboard' },
  { href: '/todos', label: 'To-do' },
  { href: '/chart', label: 'Chart' },
  { href: '/basics', label: 'Basics' },
  { href: '/catalogue', label: 'Catalogue' },
  { href: '/server', label: 'Server' },
  { href: '/pages-router', label: 'Pages Router' },
  { href: '/playground', label: 'Playground' },
];

/** The header and the main column, for both routers. */
export function Shell({ children }: { children: ReactNode }) {
  const pathname = usePathname();
  return (
    <>
      <a className="skip-link" href="#main">
        Skip to content
      </a>
      <header className="site-header">
        <Link className="brand" href="/">
          next-blocks
        </Link>
        <nav aria-label="Examples">
          {PAGES.map(({ href, label }) => (
            <Link key={href} href={href} aria-current={href === pathname ? 'page' : undefined}>
              {label}
            </Link>
          ))}
        </nav>
      </header>
      <main id="main">{children}</main>
    </>
  );
}
