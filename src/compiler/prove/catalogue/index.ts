// Every library that the compiler knows. Each has a file of its own, and a differential test on the real package.
import { baseUi } from './base-ui.ts';
import { classNames } from './class-names.ts';
import { cmdk } from './cmdk.ts';
import { dndKit } from './dnd-kit.ts';
import { emotion } from './emotion.ts';
import { headlessUi } from './headless-ui.ts';
import { heroicons } from './heroicons.ts';
import type { Library } from './library.ts';
import { lucide } from './lucide.ts';
import { mobx } from './mobx.ts';
import { motion } from './motion.ts';
import { mui } from './mui.ts';
import { next } from './next.ts';
import { phosphor } from './phosphor.ts';
import { radix } from './radix.ts';
import { reactHookForm } from './react-hook-form.ts';
import { reactI18next } from './react-i18next.ts';
import { reactIcons } from './react-icons.ts';
import { remixIcon } from './remix-icon.ts';
import { tabler } from './tabler.ts';
import { tanstackTable } from './tanstack-table.ts';
import { vaul } from './vaul.ts';

export const libraries: readonly Library[] = [
  baseUi,
  classNames,
  cmdk,
  dndKit,
  emotion,
  headlessUi,
  heroicons,
  lucide,
  mobx,
  motion,
  mui,
  next,
  phosphor,
  radix,
  reactHookForm,
  reactI18next,
  reactIcons,
  remixIcon,
  tabler,
  tanstackTable,
  vaul,
].flat();
