// Every library that the compiler knows. Each has a differential test on the real package, in test/libraries.
import { baseUi } from './base-ui.ts';
import { classNames } from './class-names.ts';
import { cmdk } from './cmdk.ts';
import { dateFns } from './date-fns.ts';
import { dndKit } from './dnd-kit.ts';
import { emotion } from './emotion.ts';
import { headlessUi } from './headless-ui.ts';
import { icons } from './icons.ts';
import type { Library } from './library.ts';
import { mobx } from './mobx.ts';
import { motion } from './motion.ts';
import { mui } from './mui.ts';
import { next } from './next.ts';
import { radix } from './radix.ts';
import { reactHookForm } from './react-hook-form.ts';
import { reactI18next } from './react-i18next.ts';
import { tanstackTable } from './tanstack-table.ts';
import { vaul } from './vaul.ts';

export const libraries: readonly Library[] = [
  baseUi,
  classNames,
  cmdk,
  dateFns,
  dndKit,
  emotion,
  headlessUi,
  icons,
  mobx,
  motion,
  mui,
  next,
  radix,
  reactHookForm,
  reactI18next,
  tanstackTable,
  vaul,
].flat();
