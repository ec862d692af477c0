export type MacroProblem =
  'import' | 'runtime-value' | 'impure' | 'timeout' | 'memory' | 'no-literal' | 'threw' | 'arguments';

export type MacroResult = { literal: string } | { problem: MacroProblem; detail: string };

export const TIME_LIMIT_SECONDS = 2;

/** Thrown by any step that finds a macro cannot be evaluated. */
export class Refusal {
  readonly problem: MacroProblem;
  /** A short phrase that names the culprit. */
  readonly detail: string;

  constructor(problem: MacroProblem, detail: string) {
    this.problem = problem;
    this.detail = detail;
  }
}
