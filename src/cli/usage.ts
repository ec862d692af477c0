export const help = `Usage: next-blocks compare [routes] [options]
       next-blocks compare <plain URL> <compiled URL> [routes] [options]
       next-blocks report [paths] [options]

compare   Is my app still the same, and is it faster?
  Builds the Next app in this folder with and without next-blocks, and visits each route of both in Chromium.
  The default routes are those without parameters. Given two URLs, it visits those running builds instead.

  --steps <file>      Playwright steps to take on each route, such as clicks
  --runs <n>          Visits to each route of each build (default 5)
  --slowdown <n>      Make the CPU n times slower; 4 is like a phone
  --json              Print the results as JSON
  --out <file>        Where to write the HTML page (default: a temporary folder)
  --rebuild           Build again, though no source has changed
  --port <n>          Serve on this port and the next two (default: free ones)
  --offline           Keep the browser from every other host
  --turbopack, --webpack    The bundler (default: as in the "build" script)

  Exit code: 0 if all is the same; 1 for a difference; 2 if something could not be compared, or nothing is compiled.

report    What can I expect, and what stands in the way?
  Paths are files, folders or globs; the default is all that the build reaches. It loads the Next, Vite or webpack
  config for your options, and the flags add to those.

  --all               List every component and list, with its reasons
  --json              Print all of it as JSON
  --no-config         Run none of your code, and assume auto: true
  --auto, --no-auto   With or without auto mode
  --threshold <0..1>  As auto.threshold
  --skip <name>       As auto.skip: a component's name or a /RegExp/ (repeatable)
  --exclude <glob>    As filter.exclude (repeatable)
  --steady-package <name>, --steady-component <name>    As steady.packages and steady.components (repeatable)
  --page-extension <ext>    As one of Next's pageExtensions (repeatable)

  Exit code: 0; 1 if a file has an error that would fail a build; 2 for a wrong command or config.

-h, --help prints this text.`;

/** Something that the user can mend, and whose message says how. It ends the command with exit code 2. */
export class UserError extends Error {}

/** A wrong command line. */
export class UsageError extends UserError {}

export function asUserError<Result>(work: () => Result, Kind = UserError): Result {
  try {
    return work();
  } catch (error) {
    throw new Kind((error as Error).message.replace(/^\[next-blocks\] /, ''));
  }
}

export const asUsageError = <Result>(parse: () => Result): Result => asUserError(parse, UsageError);
