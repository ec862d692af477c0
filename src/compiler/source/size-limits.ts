// Sizes past which a file is left alone. All are far above real code.

export const MAX_CHARACTERS = 1_000_000;
export const MAX_JSX_DEPTH = 200;
export const MAX_SYNTAX_DEPTH = 1000;

const NESTING_TOKEN = /[([{]|[)\]}]|<\/|\/>|<[a-z>]|=>|\?(?!:)|[;,]/gi;

/**
 * SWC's parser overflows the native stack, which ends the process, at a few thousand levels. This rough count runs
 * before it, and what it suspects is first parsed in another process.
 * `Array<Item>` looks like a tag that never closes, so a closing bracket forgets what opened since its
 * partner, and at the top level a `<` that touches a name does not count.
 */
export function looksTooDeep(text: string): boolean {
  const outerDepths: number[] = [];
  let depth = 0;
  let chained = 0;
  for (const { 0: token, index } of text.matchAll(NESTING_TOKEN)) {
    if ('([{'.includes(token)) outerDepths.push(depth++);
    else if (')]}'.includes(token)) depth = outerDepths.pop() ?? 0;
    else if (token === '</' || token === '/>') depth = Math.max(0, depth - 1);
    else if (token === '=>' || token === '?') chained++;
    else if (token[0] !== '<') chained = 0;
    else if (depth || !/\w/.test(text[index - 1] ?? '')) depth++;
    if (depth + chained > 2 * MAX_SYNTAX_DEPTH) return true;
  }
  return false;
}
