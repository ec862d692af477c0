import { Intro } from '@/components/intro';
import { Todos } from './todos';

export const metadata = { title: 'To-do' };

export default function TodosPage() {
  return (
    <>
      <Intro title="Forms, with no special rules">
        Hooks, conditionals and inputs all work inside a block. The compiler leaves form controls to React, so focus and{' '}
        <code>onChange</code> behave as you know them.
      </Intro>
      <Todos />
    </>
  );
}
