// A script for `runIsolated`: parses a file that looks too deep, to see whether it is.
import { answerEach } from './isolated.ts';
import { parseUnguarded } from './parse.ts';

answerEach(([text, filename]: [string, string]) => {
  const parsed = parseUnguarded(text, filename);
  return typeof parsed === 'string' ? parsed : 'fine';
});
