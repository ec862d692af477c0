// Runs builds and servers for the example and install tests.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const HOST = '127.0.0.1';

// Without what jest and `npm run` add, a child behaves as it does in a user's shell.
function environment(extra) {
  const isOurs = (name) =>
    /^(NODE_ENV|NODE_PATH|NEXT_BLOCKS|JEST_.*|npm_config_(local_prefix|workspaces?))$/.test(name);
  const inherited = Object.entries(process.env).filter(([name]) => !isOurs(name));
  return { ...Object.fromEntries(inherited), NEXT_TELEMETRY_DISABLED: '1', ...extra };
}

/** Resolves to what the command wrote to standard output, or rejects with all that it printed. */
export function run([command, ...args], cwd, env) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: environment(env), maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function accepts(port) {
  return new Promise((resolve) => {
    const socket = connect(port, HOST, () => socket.end(() => resolve(true))).on('error', () => resolve(false));
  });
}

/** Starts a Node script that listens on PORT, and waits until it does. */
export async function serve(args, cwd) {
  const port = await freePort();
  const child = spawn(process.execPath, args, { cwd, env: environment({ PORT: `${port}`, HOST, HOSTNAME: HOST }) });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const stop = () => (child.kill('SIGKILL'), exited);

  const deadline = Date.now() + 60_000;
  while (!(await accepts(port))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`The server did not start:\n${output}`);
    }
    await sleep(100);
  }
  return { url: `http://${HOST}:${port}`, output: () => output, stop };
}
