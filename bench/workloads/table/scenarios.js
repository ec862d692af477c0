import { openTable, playKeyedTable } from './driver.js';

export const table = playKeyedTable;

export async function scale(stage) {
  const { click, close } = await openTable(stage);
  for (const [size, command] of [
    ['1k', 'create'],
    ['10k', 'create-many'],
  ]) {
    await click(`create-${size}`, command);
    await click(`update-${size}`, 'update');
    await click(`clear-${size}`, 'clear');
  }
  await close();
}

export async function heap(stage) {
  const { click, forgetModel, close } = await openTable(stage);
  await stage.pause();
  await click(null, 'create-many');
  forgetModel();
  // The last text that a RegExp matched stays alive, and that was the whole table.
  /./.test('.');
  await stage.pause();
  await close();
}
