// Motion, under its present name and as Framer Motion. Its elements measure and animate in any render, so none is steady.
// AnimatePresence is left out, as it compares its children with earlier ones. From version 15 on, so does each element.
import type { Library } from './library.ts';
import { members } from './names.ts';

const tags =
  'a article aside button div footer form h1 h2 h3 header label li main nav ol p section span tbody td tr ul';
const passChildren = members({ motion: tags, m: tags });

export const motion: readonly Library[] = [
  { modules: ['motion/react'], versions: '11.11.17 - 14.14', passChildren },
  { modules: ['framer-motion'], versions: '10.16.4 - 14.14', passChildren },
];
