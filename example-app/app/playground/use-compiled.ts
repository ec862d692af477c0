import type { Decision, Diagnostic } from 'next-blocks/compiler';
import { useEffect, useState } from 'react';
import type { Sample } from './samples';

export interface Compiled {
  code?: string;
  diagnostics?: Diagnostic[];
  decisions?: Decision[];
  refusal?: string;
}

const TYPING_PAUSE_MS = 250;

async function compile({ source, auto }: Sample, signal: AbortSignal): Promise<Compiled> {
  try {
    const response = await fetch(auto ? '/api/compile?auto' : '/api/compile', { method: 'POST', body: source, signal });
    return await response.json();
  } catch {
    return { refusal: 'The server did not answer. Edit the source to try again.' };
  }
}

/** The server's latest answer, and whether a newer one is on its way. */
export function useCompiled(input: Sample): Compiled & { pending: boolean } {
  const [answer, setAnswer] = useState<{ input?: Sample; compiled?: Compiled }>({});

  useEffect(() => {
    const controller = new AbortController();
    const timer = setTimeout(async () => {
      const compiled = await compile(input, controller.signal);
      if (!controller.signal.aborted) setAnswer({ input, compiled });
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [input]);

  return { ...answer.compiled, pending: answer.input !== input };
}
