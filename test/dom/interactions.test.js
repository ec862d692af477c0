// What only a real browser does: events fired by a removal, the focus, the caret, and the events of one edit.
import { usePage } from './browser.js';

const current = usePage('./pages/interactions.jsx');
const run = (code) => current.page.evaluate(code);
const idsOf = (selector) => current.page.$$eval(selector, (all) => all.map(({ id }) => id).join(''));

describe('a focused input that patches in onBlur', () => {
  test.each([
    ['loses its row', { ids: 'acd' }, 'acd'],
    ['loses its row while others move and come', { ids: 'dxca' }, 'dxca'],
    ['goes with the whole list', { ids: '' }, ''],
    ['goes with an element that is replaced', { Tag: 'ol' }, 'abcd'],
  ])('%s, and both patches apply', async (_name, changes, ids) => {
    const { page } = current;
    await run('rows()');
    await page.focus('#b');
    await run(`set(${JSON.stringify(changes)})`);
    expect([await idsOf('input'), await page.textContent('output')]).toEqual([ids, '1']);
  });
});

test('the onFocus of autoFocus can patch', async () => {
  await run('focusPatches()');
  expect(await current.page.textContent('label')).toBe('focus ');
});

describe('the focus and the selection stay', () => {
  async function selectEnd(selector) {
    await current.page.focus(selector);
    for (const key of ['End', 'Shift+ArrowLeft', 'Shift+ArrowLeft']) await current.page.keyboard.press(key);
  }

  test.each([false, true])('in a keyed row that moves (in a shadow root: %s)', async (inShadow) => {
    const { page } = current;
    await run(`rows(${inShadow})`);
    await selectEnd('#a');
    for (const ids of ['bcda', 'abcd', 'dcba', 'xacd', 'dca']) {
      await run(`set({ ids: '${ids}' })`);
      expect(await idsOf('input')).toBe(ids);
    }
    await page.keyboard.type('n');
    expect([await page.inputValue('#a'), await page.textContent('output')]).toEqual(['some ten', '0']);
  });

  test('in editable text, in a row of several nodes, in a group that moves too', async () => {
    await run('groups()');
    await selectEnd('#a');
    await run(`set({ groups: { y: 'cd', z: 'fe', x: 'ba' } })`);
    await current.page.keyboard.type('n');
    expect([await idsOf('p'), await current.page.textContent('#a'), await run('heard')]).toEqual([
      'cdfeba',
      'some ten',
      [],
    ]);
  });

  test('in a node that is moved by hand', async () => {
    await run('void (window.move = moveByHand())');
    await selectEnd('#a');
    await run('move()');
    await current.page.keyboard.type('n');
    expect([await current.page.inputValue('ol #a'), await run('heard')]).toEqual(['some ten', []]);
  });
});

describe('a controlled field', () => {
  test('is put back by a patch with the same props', async () => {
    const { page } = current;
    await run('fixedFields()');
    await page.fill('#text', 'typed');
    await page.click('#on');
    await run('set({})');
    expect(await run('[text.value, on.checked, on.indeterminate]')).toEqual(['', false, true]);
  });

  test('can refuse a character, and keeps the caret when it takes one', async () => {
    const { page } = current;
    await run('digits()');
    await page.focus('#text');
    for (const key of ['1', 'x', '4', 'ArrowLeft', '2', '3']) await page.keyboard.press(key);
    expect(await page.inputValue('#text')).toBe('1234');
  });

  test('lets a number be typed through 1.0', async () => {
    const { page } = current;
    await run('digits()');
    await page.press('#amount', 'End');
    await page.keyboard.type('.05');
    expect([await page.inputValue('#amount'), await run('state.amount')]).toEqual(['1.05', 1.05]);
  });

  test.each([
    [true, false, 'onm', 'plum'],
    [true, true, 'onm', 'plum'],
    [false, false, 's', 'fig'],
    [false, true, 's', 'fig'],
  ])(
    'tells onChange of an edit after other patches (accepted: %s, shadow: %s)',
    async (accepts, inShadow, ids, fruit) => {
      const { page } = current;
      await run(`choices(${accepts}, ${inShadow})`);
      await page.click('#on');
      await page.click('#m');
      await page.press('select', 'ArrowDown');
      expect(await run('heard')).toEqual([{ isOn: true }, { size: 'm' }, { fruit: 'plum' }]);
      expect([await idsOf('input:checked'), await page.inputValue('select')]).toEqual([ids, fruit]);
    },
  );
});
