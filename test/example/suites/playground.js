import { transform } from 'next-blocks/compiler';

const withMacro = (expression) => `import { block, macro } from 'next-blocks';
export const Answer = block(() => <p><b>{macro(${expression})}</b></p>);`;

export function playgroundSuite(app) {
  async function compile(body) {
    const response = await app.fetch('/api/compile', { method: 'POST', body });
    return { status: response.status, ...(await response.json()) };
  }

  test('shows the compiled output and diagnostics of what is typed', async () => {
    const page = await app.open('/playground');
    const output = async () => (await page.waitForSelector('#output[aria-busy=false]')).inputValue();
    await page.getByLabel('Source').fill(withMacro('"typed here"'));
    expect(await output()).toMatch(/^(?=.*next-blocks\/internal)(?=.*typed here)/s);

    await page.getByRole('radio', { name: 'Plain React' }).check();
    expect(await output()).toMatch(/^(?=.*next-blocks\/internal)(?=.*Orders)/s);

    await page.getByRole('radio', { name: 'Mistake' }).check();
    await output();
    expect(await page.textContent('.findings')).toMatch(/ at 5:\d+\./);
  });

  test("never runs a visitor's code", async () => {
    const source = withMacro('1234 * 1001');
    // In a build this macro does run, so its product would show.
    expect(transform(source, { filename: 'answer.tsx' }).code).toContain('1235234');
    const { status, code } = await compile(`${source}\nconsole.log('visitor' + ' ran');`);
    expect(status).toBe(200);
    expect(code).toContain('next-blocks/internal');
    expect(code).toContain('macro(1234 * 1001)');
    expect(code).not.toContain('1235234');
    expect(app.serverOutput()).not.toContain('visitor ran');

    // Run, this would reach the time limit and be reported.
    const endless = await compile(withMacro('(() => { for (;;); })()'));
    expect(endless.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test.each([
    ['oversized input', ' '.repeat(20_001), 413, /too large.*20 kB/],
    ['nested elements', `${'<i>'.repeat(200)}${'</i>'.repeat(200)}`, 422, /nested too deeply/],
    ["nesting that overflows the parser's stack", `${'('.repeat(9000)}1${')'.repeat(9000)}`, 422, /nested too deeply/],
    ['nesting without brackets', `${'!'.repeat(9000)}a`, 422, /nested too deeply/],
    ['input that is slow to parse', `${'a<'.repeat(4000)}b`, 422, /too long to parse|nested too deeply/],
    ['a syntax error', 'const a = <p>;', 422, /const a = <p>;/],
  ])('refuses %s, and keeps serving', async (_, source, status, reason) => {
    expect(await compile(source)).toEqual({ status, refusal: expect.stringMatching(reason) });
    expect(await compile('')).toMatchObject({ status: 200, code: '' });
  });
}
