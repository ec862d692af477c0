// Writes all that blocks need into a file.
import { faultAt, type Reporter } from '../diagnostics.ts';
import type { Output } from '../output/output.ts';
import type { File } from '../source/file.ts';
import type { TransformOptions } from '../types.ts';
import { markAncestors } from './ancestors.ts';
import { emitBlockCalls } from './block-calls.ts';
import { emitComponent } from './emit-component.ts';
import type { ComponentPlan } from './plan-blocks.ts';

/** Returns the plans that were written. A fault in one leaves only that component to React. */
export function emitBlocks(
  file: File,
  output: Output,
  plans: ComponentPlan[],
  { filename, dev = false }: TransformOptions,
  reporter: Reporter,
): ComponentPlan[] {
  markAncestors(file, output);
  emitBlockCalls(file, output, reporter, dev);
  // Every file with a planned component says when it runs again, since an edit may be what gives that component a hook.
  const module = dev && plans.length ? output.uniqueName('module') : undefined;
  if (module) output.declareFirst(`const ${module} = ${output.helper('hotModule')}(${JSON.stringify(filename)}); `);
  return plans.filter((plan) => {
    try {
      output.atomically(() => emitComponent(file, output, plan, module));
      return true;
    } catch (error) {
      reporter.report(faultAt(plan.component.fn, error));
      return false;
    }
  });
}
