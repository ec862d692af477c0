'use client';
import { block } from 'next-blocks';
import type { Decision, Diagnostic } from 'next-blocks/compiler';
import { useState } from 'react';
import { Choice } from '@/components/choice';
import { SAMPLES } from './samples';
import { useCompiled } from './use-compiled';

function labelOf({ outcome, way }: Decision): string {
  if (outcome === 'compiled') return 'compiled';
  if (outcome === 'partly-compiled') return 'partly compiled';
  return way === 'sharing' ? 'shared' : way ? 'server list' : 'left to React';
}

const Findings = block(function Findings({
  decisions,
  diagnostics,
}: {
  decisions: Decision[];
  diagnostics: Diagnostic[];
}) {
  return (
    <ul className="findings">
      {decisions.map((decision, index) => (
        <li key={index}>
          <span className={`tag ${decision.outcome}`}>{labelOf(decision)}</span>
          <p>
            {decision.kind === 'list' ? 'The list in ' : ''}
            <b>{decision.name}</b>, line {decision.line}
          </p>
        </li>
      ))}
      {diagnostics.map(({ severity, code, line, column, reason, fix }, index) => (
        <li key={index}>
          <span className={`tag ${severity}-severity`}>{severity}</span>
          <p>
            <code>{code}</code> at {line}:{column}. {reason} <span className="note">{fix}</span>
          </p>
        </li>
      ))}
      {decisions.length + diagnostics.length === 0 && (
        <li className="note">Nothing to compile. Wrap a component in block(), or turn on auto mode.</li>
      )}
    </ul>
  );
});

export function Playground() {
  const [input, setInput] = useState(SAMPLES[0].value);
  const { code, decisions, diagnostics, refusal, pending } = useCompiled(input);
  return (
    <>
      <div className="toolbar">
        <Choice legend="Start from" options={SAMPLES} value={input} onChange={setInput} />
        <label className="checkbox">
          <input
            type="checkbox"
            checked={input.auto}
            onChange={(event) => setInput({ ...input, auto: event.target.checked })}
          />
          Auto mode
        </label>
      </div>
      <div className="columns editors">
        <div className="field">
          <label htmlFor="source">Source</label>
          <textarea
            id="source"
            value={input.source}
            onChange={(event) => setInput({ ...input, source: event.target.value })}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            autoCorrect="off"
          />
        </div>
        <div className="field">
          <label htmlFor="output">Compiled output</label>
          <textarea
            id="output"
            value={code ?? ''}
            placeholder={pending ? 'Compiling…' : ''}
            aria-busy={pending}
            wrap="off"
            readOnly
          />
        </div>
      </div>
      <section className="card" aria-live="polite">
        <h2>Diagnostics</h2>
        {refusal && <pre className="falling">{refusal}</pre>}
        {decisions && diagnostics && <Findings decisions={decisions} diagnostics={diagnostics} />}
      </section>
    </>
  );
}
