import type { Library } from './library.ts';

export const reactI18next: readonly Library[] = [
  { modules: ['react-i18next'], versions: '13.5.0 - 18.0', passChildren: ['I18nextProvider'] },
];
