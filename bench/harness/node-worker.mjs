import inspector from 'node:inspector/promises';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { parentPort, workerData } from 'node:worker_threads';
import { assertHtml } from '../page/html.js';
import { quotesAt, quotesHtml } from '../workloads/wide/quotes.js';
import { SAMPLING_INTERVAL_US } from './profile.mjs';

const { script, profile } = workerData;
const bundle = { exports: {} };
compileFunction(script, ['module', 'require'], { filename: 'app.js' })(bundle, createRequire(import.meta.url));
const render = (quotes) => bundle.exports.render({ quotes, onWatch() {} });

let profiles = [];
if (profile) {
  const session = new inspector.Session();
  session.connect();
  session.on('Profiler.consoleProfileFinished', ({ params }) => profiles.push(params.profile));
  await session.post('Profiler.enable');
  await session.post('Profiler.setSamplingInterval', { interval: SAMPLING_INTERVAL_US });
}

let tick = 0;

function round() {
  const quotes = quotesAt(++tick);
  profiles = [];
  if (profile) inspector.console.profile();
  const start = performance.now();
  // Up to the bytes of a response: a string made by concatenation is not joined until something reads it.
  const bytes = Buffer.from(render(quotes));
  const elapsed = performance.now() - start;
  if (profile) inspector.console.profileEnd();
  assertHtml(bytes.toString(), quotesHtml(quotes), 'render');
  return { timings: { render: [{ script: elapsed }] }, profiles };
}

const reply = parentPort.postMessage.bind(parentPort);
parentPort.on('message', (request) => reply(request === 'html' ? render(quotesAt(0)) : round()));
reply('ready');
