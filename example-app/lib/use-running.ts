import { useEffect, useState } from 'react';

/** Whether an animation runs. It starts by itself, unless the visitor prefers reduced motion. */
export function useRunning(): [running: boolean, setRunning: (running: boolean) => void] {
  const [running, setRunning] = useState(false);
  useEffect(() => setRunning(!matchMedia('(prefers-reduced-motion: reduce)').matches), []);
  return [running, setRunning];
}
