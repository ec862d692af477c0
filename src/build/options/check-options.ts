// Refuses a wrong or misspelt option, by name.
// scripts/build.mjs inlines what this file imports, so it may import values only from packages.
import { validate, type Schema } from 'schema-utils';
import type { BlocksOptions } from './options.ts';

const flag = { type: 'boolean' } satisfies Schema;
const pattern = { anyOf: [{ type: 'string', minLength: 1 }, { instanceof: 'RegExp' }] } satisfies Schema;
const names = {
  description: 'An array of component names and RegExps.',
  type: 'array',
  items: pattern,
} satisfies Schema;
const filePatterns = {
  description: 'A glob, a RegExp, or an array of them.',
  anyOf: [{ type: 'array', items: pattern }, pattern, { type: 'null' }],
} satisfies Schema;

const schema: Schema = {
  type: 'object',
  additionalProperties: false,
  properties: {
    auto: {
      description: 'true, false or { threshold, skip }.',
      anyOf: [
        flag,
        {
          type: 'object',
          additionalProperties: false,
          properties: {
            threshold: {
              description: "The least estimated share of React's work, from 0 to 1, that a block must save.",
              type: 'number',
              minimum: 0,
              maximum: 1,
            },
            skip: names,
            rsc: flag,
          },
        },
      ],
    },
    steady: {
      type: 'object',
      additionalProperties: false,
      properties: {
        packages: { description: 'An array of package names.', type: 'array', items: { type: 'string', minLength: 1 } },
        components: names,
      },
    },
    filter: {
      type: 'object',
      additionalProperties: false,
      properties: { include: filePatterns, exclude: filePatterns },
    },
    log: { enum: [true, false, 'info'] },
    mute: { enum: [true, false, 'info'] },
    rsc: flag,
    server: flag,
    mode: { type: 'string' },
    hmr: flag,
    optimize: flag,
    telemetry: flag,
  },
};

export function checkOptions(options: unknown): asserts options is BlocksOptions {
  // schema-utils would take an array for several sets of options, and pass an empty one.
  if (Array.isArray(options)) throw new TypeError('[next-blocks] the options must be an object, not an array.');
  validate(schema, options as object, { name: 'next-blocks', baseDataPath: 'options' });
}
