import type { AppProps } from 'next/app';
import { Shell } from '@/components/shell';
import '@/styles/index.css';

export default function App({ Component, pageProps }: AppProps) {
  return (
    <Shell>
      <Component {...pageProps} />
    </Shell>
  );
}
