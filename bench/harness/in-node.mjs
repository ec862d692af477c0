// Server rendering, with a worker thread for each side.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { bundleForNode } from './bundle.mjs';

export async function openInNode(workload, side, { profile }) {
  const script = await bundleForNode(workload, side, !profile);
  const worker = new Worker(new URL('node-worker.mjs', import.meta.url), { workerData: { script, profile } });
  await once(worker, 'message');
  async function ask(request) {
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a worker has no origin
    worker.postMessage(request);
    return (await once(worker, 'message'))[0];
  }
  return { round: () => ask('round'), html: () => ask('html'), close: () => worker.terminate() };
}

export async function renderOnServer(workload, side) {
  const { html, close } = await openInNode(workload, side, {});
  return html().finally(close);
}
