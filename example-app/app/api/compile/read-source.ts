import { Refusal } from './refusal';

const MAX_BYTES = 20_000;

/** Stops reading at the limit, so a huge body costs no memory. */
export async function readSource(request: Request): Promise<string> {
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    bytes += read.value.length;
    if (bytes > MAX_BYTES) {
      throw new Refusal(
        413,
        `This source is too large: the playground takes ${MAX_BYTES / 1000} kB. Send one component.`,
      );
    }
    chunks.push(read.value);
  }
  return Buffer.concat(chunks).toString();
}
