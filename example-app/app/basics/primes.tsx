'use client';
import { block, For, macro } from 'next-blocks';

function primesBelow(limit: number): number[] {
  const primes: number[] = [];
  for (let candidate = 2; candidate < limit; candidate++) {
    if (primes.every((prime) => candidate % prime !== 0)) primes.push(candidate);
  }
  return primes;
}

const PRIMES = macro(primesBelow(100));

export const Primes = block(function Primes() {
  return (
    <ol className="primes">
      <For each={PRIMES}>{(prime) => <li className="tag">{prime}</li>}</For>
    </ol>
  );
});
