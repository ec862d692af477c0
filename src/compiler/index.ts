export { transform } from './transform.ts';
export type { AutoOptions, Decision, Diagnostic, TransformOptions, TransformResult } from './types.ts';
