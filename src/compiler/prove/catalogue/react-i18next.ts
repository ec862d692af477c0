import type { Library } from './library.ts';

export const reactI18next: readonly Library[] = [
  { modules: ['react-i18next'], versions: '>=12.0.0 <18', passChildren: ['I18nextProvider'] },
];
