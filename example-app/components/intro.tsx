import type { ReactNode } from 'react';

export function Intro({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="intro">
      <h1>{title}</h1>
      <p>{children}</p>
    </div>
  );
}
