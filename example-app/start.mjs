// Serves the standalone build, which `next start` does not do. PORT and HOST choose the address.
import { cpSync, existsSync, readFileSync } from 'node:fs';

const build = new URL('.next/', import.meta.url);
if (!existsSync(new URL('standalone', build))) {
  console.error('There is no build to serve. Run `npm run build` in example-app first.');
  process.exit(1);
}

const { relativeAppDir } = JSON.parse(readFileSync(new URL('required-server-files.json', build), 'utf8'));
const app = new URL(`standalone/${relativeAppDir}/`, build);
// Next leaves these files out, expecting a CDN to serve them.
cpSync(new URL('public', import.meta.url), new URL('public', app), { recursive: true });
cpSync(new URL('static', build), new URL('.next/static', app), { recursive: true });
// Next binds to HOSTNAME, which many shells set to a name that localhost does not reach.
process.env.HOSTNAME = process.env.HOST || '0.0.0.0';
await import(new URL('server.js', app));
