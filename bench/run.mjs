import { readOptions, usage } from './harness/options.mjs';
import { installPeers } from './harness/peers.mjs';

let options;
try {
  options = readOptions(process.argv.slice(2));
} catch (error) {
  console.error(`${error.message}\nSee \`npm run bench -- --help\`.`);
  process.exit(2);
}

if (options.help) {
  console.log(usage);
} else {
  installPeers();
  // Loaded only now, because it imports the peers.
  const { runBenchmark } = await import('./harness/main.mjs');
  process.exitCode = (await runBenchmark(options)) ? 0 : 1;
}
