import { Intro } from '@/components/intro';
import { Playground } from './playground';

export const metadata = { title: 'Playground' };

export default function PlaygroundPage() {
  return (
    <>
      <Intro title="Playground">
        Type a component and see what the compiler makes of it. Your code is never run, so <code>macro()</code> stays as
        you wrote it.
      </Intro>
      <Playground />
    </>
  );
}
