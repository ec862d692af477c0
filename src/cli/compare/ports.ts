import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { UserError } from '../usage.ts';

export const HOST = '127.0.0.1';

/** The wanted port if it is free, or with none wanted, any free one. */
export async function claimPort(wanted = 0): Promise<number> {
  const server = createServer().listen(wanted, HOST);
  await once(server, 'listening').catch(({ code }) => {
    const state = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    throw new UserError(`Port ${wanted} ${state}. Give another --port, or leave it out to use free ones.`);
  });
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export function acceptsConnections(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, HOST, () => socket.end(() => resolve(true))).on('error', () => resolve(false));
  });
}
