// Left out: what reads the clock, as `formatDistanceToNow` does, and what reads the options of `setDefaultOptions`,
// as `format`, `formatDistance` and `startOfWeek` do. An app that changes its language changes those.
import { words } from '../../../rules/names.ts';
import type { Library } from './library.ts';

const givesPrimitive = [
  ...words(`compareAsc compareDesc differenceInCalendarDays differenceInDays differenceInHours differenceInMinutes
    differenceInMonths differenceInSeconds differenceInYears formatISO getDate getDay getMonth getYear intlFormat isAfter
    isBefore isEqual isSameDay isSameMonth isSameYear isValid isWeekend lightFormat`),
];
const givesDate = words('addDays addHours addMonths endOfDay fromUnixTime parseISO startOfDay startOfMonth subDays');

export const dateFns: readonly Library[] = [
  { modules: ['date-fns'], versions: '>=2.30.0 <5', pure: [...givesPrimitive, ...givesDate], givesPrimitive },
];
