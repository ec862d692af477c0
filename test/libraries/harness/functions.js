// Tries the functions that an entry calls pure, at another time and with other global options.
const { isDeepStrictEqual } = require('node:util');
const { install } = require('@sinonjs/fake-timers');

const classes = () => ['p-1 p-2', ['m-1', { flex: true }]];
const dates = () => [new Date(2024, 2, 31, 12), new Date(2023, 0, 2)];

const FACTORY_ARGUMENTS = { cva: ['p-1', {}], extendTailwindMerge: [{}] };

function argumentsFor(module, name) {
  if (module !== 'date-fns') return classes();
  const [date] = dates();
  const special = {
    format: [date, 'PPP'],
    fromUnixTime: [1e9],
    lightFormat: [date, 'yyyy-MM-dd'],
    parseISO: ['2024-03-31'],
  };
  if (/^(add|sub)/.test(name)) return [date, 2];
  return special[name] ?? (/^(compare|difference|is(After|Before|Equal|Same))/.test(name) ? dates() : [date]);
}

/** What an app may change between two renders, short of the function's arguments. Gives a function that undoes it. */
function changeSurroundings(load, module) {
  const clock = install({ now: new Date(2031, 6, 7), toFake: ['Date'] });
  const exported = load(module);
  exported.setDefaultOptions?.({
    locale: load('date-fns/locale/de').de ?? load('date-fns/locale/de'),
    weekStartsOn: 3,
  });
  return () => {
    exported.setDefaultOptions?.({ locale: undefined, weekStartsOn: undefined });
    clock.uninstall();
  };
}

function findImpure(load, { modules: [module], pure = [], pureFactories = [], givesPrimitive = [] }) {
  return [...pure, ...pureFactories].flatMap((name) => {
    const exported = name === 'default' ? load(module) : load(module)[name];
    const call = pure.includes(name) ? exported : exported(...FACTORY_ARGUMENTS[name]);
    const [given, same] = [argumentsFor(module, name), argumentsFor(module, name)];
    const first = call(...given);
    const undo = changeSurroundings(load, module);
    const second = call(...same);
    undo();
    if (JSON.stringify(first) !== JSON.stringify(second)) return `${name} of ${module} gives two results`;
    if (!isDeepStrictEqual(given, argumentsFor(module, name))) return `${name} of ${module} changes its arguments`;
    return givesPrimitive.includes(name) && Object(first) === first ? `${name} of ${module} gives an object` : [];
  });
}

module.exports = { findImpure };
