// Shows that the generated programs can find what they are for: takes one rule at a time out of the built package, and
// expects them to fail. Names given as arguments choose among the rules.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

const PROVE = 'dist/cjs/compiler/prove';
const USES = `${PROVE}/flow.js`;
const inRuntime = (file, ...edit) =>
  [`dist/esm/runtime/${file}.mjs`, `dist/cjs/runtime/${file}.js`].map((each) => [each, ...edit]);
const fate = (kind) => [
  [USES, "if (use.kind === 'tested')", `if (${kind}) return ['event']; if (use.kind === 'tested')`],
];

/** For each, the file, the text that holds the rule, and what stands there without it. */
const RULES = {
  'kept handlers': fate("use.kind === 'held' && use.literal.type === 'ObjectExpression'"),
  'handlers called later': fate("use.kind === 'called'"),
  'compared handlers': fate("use.kind === 'compared'"),
  'handlers with properties': fate("use.kind === 'method'"),
  'handlers called in render': [
    ...fate("use.kind === 'argument'"),
    [`${PROVE}/purity.js`, 'const isCalled = callback &&', 'const isCalled = false &&'],
  ],
  'flushes in events': inRuntime('sharing/forwarders', 'pins.set(event, pin);', ''),
  'flushes in nested events': inRuntime('sharing/events-in-flight', 'started.push(event);', ''),
  'module variables': [[`${PROVE}/definitions.js`, '!binding || binding.isReassigned', '!binding']],
  'exported tables': [[`${PROVE}/tables.js`, "case 'tested':", "case 'exported': case 'tested':"]],
  'shallowly frozen tables': [[`${PROVE}/constants.js`, 'isFrozen && parts.every', 'isFrozen || parts.every']],
  'parts of private tables': [[`${PROVE}/tables.js`, "case 'tested':", "case 'returned': case 'tested':"]],
  'properties of functions': [
    [
      `${PROVE}/constants.js`,
      'if (uses.every(isHarmless))',
      "if (uses.every((use) => use.kind === 'member' || isHarmless(use)))",
    ],
  ],
  'components that are handed out': [
    ['dist/cjs/compiler/survey/guards.js', /\(0, \w+\.isHandedOut\)\([^)]*\)/, 'false'],
  ],
  'components called by hand': inRuntime('react/callers', 'calledByHand = functionIn(value);', ''),
  'copied statics': [
    ...inRuntime('sharing/known-types', 'return declared.get(type);', 'return type.facts;'),
    ...inRuntime('sharing/known-types', 'declared.set(type,', '((type, facts) => (type.facts = facts))(type,'),
  ],
};

function findsFault(edits) {
  const originals = new Map(edits.map(([file]) => [file, readFileSync(file, 'utf8')]));
  try {
    for (const [file, rule, without] of edits) {
      const text = readFileSync(file, 'utf8');
      if (text.replace(rule, without) === text) throw new Error(`${file} no longer has ${rule}`);
      writeFileSync(file, text.replace(rule, without));
    }
    const env = { ...process.env, SHARING_RUNS: process.env.SHARING_RUNS ?? '1200' };
    const { stderr } = spawnSync('npx', ['jest', 'test/sharing/programs', '-t', 'React 19, client'], {
      env,
      encoding: 'utf8',
    });
    return /seed \d+/.exec(stderr)?.[0];
  } finally {
    for (const [file, text] of originals) writeFileSync(file, text);
  }
}

const chosen = process.argv.slice(2);
for (const [name, edits] of Object.entries(RULES).filter(([each]) => !chosen.length || chosen.includes(each))) {
  const seed = findsFault(edits);
  console.log(`${name}: ${seed ? `found with ${seed}` : 'NOT FOUND'}`);
  if (!seed) process.exitCode = 1;
}
