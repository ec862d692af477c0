import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Shell } from '@/components/shell';
import '@/styles/index.css';

export const metadata: Metadata = {
  title: { default: 'next-blocks', template: '%s · next-blocks' },
  description: 'The same page as React, with a fraction of the work.',
  icons: '/icon.svg',
};

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Shell>{children}</Shell>
      </body>
    </html>
  );
}
