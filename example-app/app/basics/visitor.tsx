'use client';
import { block } from 'next-blocks';

export const Visitor = block(
  function Visitor() {
    return (
      <dl className="facts">
        <dt>Screen</dt>
        <dd>
          {window.screen.width} × {window.screen.height}
        </dd>
        <dt>Language</dt>
        <dd>{window.navigator.language}</dd>
        <dt>Time zone</dt>
        <dd>{Intl.DateTimeFormat().resolvedOptions().timeZone}</dd>
      </dl>
    );
  },
  { ssr: false, fallback: <p className="placeholder">Waiting for your browser…</p> },
);
