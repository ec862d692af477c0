// Drives page.js in one tab, with real mouse and keyboard input.
const esbuild = require('esbuild');
const { librariesFor } = require('./libraries.js');

const GESTURES = {
  hover: (page, x, y) => page.mouse.move(x, y),
  click: (page, x, y) => page.mouse.click(x, y),
  dblclick: (page, x, y) => page.mouse.dblclick(x, y),
  async drag(page, fromX, fromY, toX, toY, selectorOnArrival) {
    await page.mouse.move(fromX, fromY);
    await page.mouse.down();
    for (let tries = 0; tries < 30 && !(await page.$(selectorOnArrival)); tries++) {
      await page.mouse.move(toX + (tries % 2), toY + 4);
    }
    await page.mouse.up();
  },
  type: (page, text) => page.keyboard.type(text),
  press: (page, key) => page.keyboard.press(key),
  select: (page, selector, value) => page.selectOption(selector, value),
};

async function openPlayer(browser, { react, dev }) {
  const page = await browser.newPage({ offline: true, viewport: { width: 640, height: 480 } });
  const script = await esbuild.build({ entryPoints: [require.resolve('./page.js')], bundle: true, write: false });
  await page.setContent('<!doctype html><body style="margin: 40px">');
  await page.evaluate(script.outputFiles[0].text);
  await page.evaluate((code) => harness.useLibraries(code), await librariesFor({ react, dev, platform: 'browser' }));

  return {
    /** Gives what was seen before the first step, after each step, and after unmounting. */
    async play(job) {
      await page.evaluate((text) => harness.start(text), JSON.stringify(job));
      let usedMouse = false;
      for (;;) {
        const { done, value } = JSON.parse(await page.evaluate(() => harness.resume()));
        if (done) {
          if (usedMouse) await page.mouse.move(0, 0);
          return value;
        }
        const [gesture, ...details] = value;
        usedMouse ||= typeof details[0] === 'number';
        await GESTURES[gesture](page, ...details);
      }
    },
    /** The same for many jobs that need no real input. */
    playAll: async (jobs) => JSON.parse(await page.evaluate((text) => harness.playAll(text), JSON.stringify(jobs))),
    close: () => page.close(),
  };
}

module.exports = { openPlayer };
