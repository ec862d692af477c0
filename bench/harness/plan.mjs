// What is measured, and who takes part.

/** `source` is the side's file in a workload's folder. A side with no `adapter` mounts itself. */
export const sides = {
  dom: { title: 'Hand-written DOM', source: 'dom.js' },
  react: { title: 'React', source: 'react.jsx', adapter: 'react' },
  memo: { title: 'React, memo rows', source: 'memo.jsx', adapter: 'react' },
  compiler: { title: 'React Compiler', source: 'react.jsx', adapter: 'react', compiler: 'react' },
  // Million's For gives every row the first row's key, so the check that rows keep their nodes is waived.
  million: { title: 'Million', source: 'million.jsx', adapter: 'react', compiler: 'million', keepsNodes: false },
  solid: { title: 'Solid', source: 'solid.jsx', adapter: 'solid', compiler: 'solid' },
  blockdom: { title: 'blockdom', source: 'blockdom.js' },
  blocks: { title: 'next-blocks', source: 'blocks.jsx', adapter: 'react', compiler: 'blocks', ours: true },
  auto: { title: 'next-blocks, auto', source: 'react.jsx', adapter: 'react', compiler: 'auto', ours: true },
  'auto-compiler': {
    title: 'Auto, React Compiler',
    source: 'react.jsx',
    adapter: 'react',
    compiler: 'both',
    ours: true,
  },
  'blocks-dom': { title: 'next-blocks/dom', source: 'blocks-dom.jsx', ours: true },
};

const tableOperations = ['create', 'replace', 'update', 'select', 'swap', 'remove', 'append', 'clear'];

// Telling 5% apart takes many samples, and leaving out layout, the same for every side, makes room for them.
const withReact = (folder, scenario, title) => ({
  title,
  kind: 'browser',
  folder,
  scenario,
  operations: ['mount', 'update'],
  layout: false,
  sides: ['react', 'blocks', 'auto'],
  warmUp: 5,
  samples: 61,
});

export const updates = ['unrelated', 'select', 'edit', 'refetch', 'change-all', 'filter'];

const withLibraries = (folder, title) => ({
  title,
  kind: 'browser',
  folder,
  scenarios: 'design-system',
  scenario: 'products',
  operations: ['mount', ...updates, 'unfilter'],
  layout: false,
  sides: ['react', 'compiler', 'auto', 'auto-compiler'],
  samples: 21,
});

// Among the updates, React renders every row a dozen times between two mounts, and so runs better optimised code than a
// side that skips them. Here neither has that lead, as on a page's first load.
const mountAlone = (folder) => ({
  ...withLibraries(folder, `Mounting ${folder}, with no updates in between`),
  scenario: 'mountAlone',
  operations: ['mount'],
  sides: ['react', 'auto'],
  samples: 31,
});

export const libraryLists = ['data-table', 'cards', 'stateful-rows', 'icon-rows'];

/**
 * `scenario` is an export of scenarios.js, in the folder `scenarios` or the workload's own. `samples` is the default
 * count, after `warmUp` rounds. A shared core can halve its speed between two sides' turns, so an operation that is close
 * to its limit needs twenty samples or more. With `layout: false` the app is hidden, and only script is timed.
 */
export const workloads = {
  'data-table': withLibraries('data-table', 'A TanStack table of 200 rows, each with a checkbox and a menu'),
  cards: withLibraries('cards', '200 cards with links, images and icons'),
  'stateful-rows': withLibraries('stateful-rows', '200 rows with state and context'),
  'icon-rows': withLibraries('icon-rows', '200 rows of wrappers with icons'),
  ...Object.fromEntries(libraryLists.map((name) => [`${name}-mount`, mountAlone(name)])),
  'small-rows': {
    ...withReact('small-rows', 'mountAlone', 'Mounting 2,000 small rows, each with state and two icons'),
    operations: ['mount'],
    sides: ['react', 'auto'],
    samples: 41,
  },
  table: {
    title: 'Keyed table, 1,000 rows',
    kind: 'browser',
    folder: 'table',
    scenario: 'table',
    operations: tableOperations,
    sides: Object.keys(sides).filter((name) => name !== 'auto-compiler'),
    samples: 11,
  },
  wide: {
    title: '1,000 rows of 20 elements, all changing',
    kind: 'browser',
    folder: 'wide',
    scenario: 'wide',
    operations: ['mount', 'first-update', 'update'],
    sides: ['dom', 'react', 'compiler', 'million', 'solid', 'blocks', 'auto'],
    samples: 11,
  },
  hydrate: {
    title: 'Hydrating 1,000 rows of 20 elements',
    kind: 'browser',
    folder: 'wide',
    scenario: 'hydrate',
    operations: ['hydrate', 'first-update'],
    hydrates: true,
    // Million cannot hydrate a table: the HTML parser moves its <slot> wrappers out.
    sides: ['react', 'compiler', 'solid', 'blocks', 'auto'],
    samples: 11,
  },
  server: {
    title: 'Server rendering 1,000 rows of 20 elements',
    kind: 'node',
    folder: 'wide',
    operations: ['render'],
    // Million fails the check: it answers each request with the first one's rows.
    sides: ['react', 'compiler', 'solid', 'blocks', 'auto'],
    warmUp: 10,
    samples: 61,
  },
  kit: {
    title: "Keyed table of a design system's wrappers",
    kind: 'browser',
    folder: 'kit',
    scenario: 'kit',
    operations: tableOperations,
    sides: ['react', 'compiler', 'auto'],
    samples: 7,
  },
  grid: {
    title: 'Rows that spread 100 constant elements, from 1 to 1,000',
    kind: 'browser',
    folder: 'grid',
    scenario: 'grid',
    operations: ['grow'],
    // Million throws on spread children.
    sides: ['react', 'blocks', 'auto'],
    samples: 11,
  },
  'hook-rows': withReact('hook-rows', 'hookRows', '1,000 rows with a hook'),
  'checkbox-rows': withReact('checkbox-rows', 'checkboxRows', '1,000 rows with a checkbox'),
  'link-rows': withReact('link-rows', 'linkRows', '1,000 rows with next/link'),
  tiny: withReact('tiny', 'tiny', '1,000 tiny components'),
  'hand-over': {
    ...withReact('hand-over', 'handOver', 'A list that hands over'),
    operations: ['mount', 'update', 'hand-over'],
  },
  scale: {
    title: 'Keyed table at 1,000 and 10,000 rows',
    kind: 'browser',
    folder: 'table',
    scenario: 'scale',
    operations: ['create-1k', 'create-10k', 'update-1k', 'update-10k', 'clear-1k', 'clear-10k'],
    layout: false,
    sides: ['dom', 'react', 'blocks', 'auto'],
    warmUp: 2,
    samples: 11,
  },
  heap: {
    title: 'JavaScript heap of the keyed table at 10,000 rows',
    kind: 'heap',
    folder: 'table',
    scenario: 'heap',
    operations: ['heap'],
    layout: false,
    sides: ['dom', 'react', 'memo', 'solid', 'blocks', 'auto'],
    warmUp: 0,
    samples: 3,
  },
  emptied: {
    title: 'JavaScript heap that is left when a list of 20,000 small rows is emptied',
    kind: 'heap',
    folder: 'small-rows',
    scenario: 'emptied',
    operations: ['heap'],
    layout: false,
    sides: ['react', 'auto'],
    warmUp: 0,
    samples: 1,
  },
  size: {
    title: 'What next-blocks adds to a page, minified and gzipped',
    kind: 'size',
    operations: ['block-page', 'sharing-runtime', 'every-helper'],
    sides: ['blocks', 'auto'],
    warmUp: 0,
    samples: 1,
    exact: true,
  },
  'next-build': {
    title: 'next build of the example app, with no cache and no type check',
    kind: 'next-build',
    operations: ['build'],
    sides: ['react', 'auto'],
    warmUp: 0,
    samples: 3,
  },
};
