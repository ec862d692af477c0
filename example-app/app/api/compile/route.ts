import { transform, type TransformOptions } from 'next-blocks/compiler';
import { readSource } from './read-source';
import { Refusal } from './refusal';
import { vetSource } from './vet-source';

/** Compiles the request's body, in auto mode if the address ends in `?auto`. */
export async function POST(request: Request): Promise<Response> {
  try {
    const source = await readSource(request);
    await vetSource(source);
    const options: TransformOptions = {
      filename: 'playground.tsx',
      auto: new URL(request.url).searchParams.has('auto'),
      // Evaluating a macro would run the visitor's code on this server.
      macros: false,
    };
    const { code, diagnostics, decisions } = transform(source, options);
    return Response.json({ code, diagnostics, decisions });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return Response.json({ refusal: error.message }, { status: error.status });
  }
}
