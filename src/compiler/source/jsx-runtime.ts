// Reads from a tsconfig.json or a jsconfig.json what makes a file's elements, where that is not React.
import { ResolverFactory } from 'oxc-resolver';

export interface JsxConfig {
  /** A package or a function. Absent for React's own. */
  runtime?: string;
  /** The config, and those that it extends. */
  files: string[];
}

export const otherThanReact = (runtime: unknown): string | undefined =>
  typeof runtime === 'string' && !/^(react|React\.createElement)$/.test(runtime) ? runtime : undefined;

/** By default, the config that covers the file. */
export function readJsxConfig(file: string, configFile?: string): JsxConfig {
  try {
    const found = new ResolverFactory({ tsconfig: configFile ? { configFile } : 'auto' }).findTsconfigSync(file);
    const { jsxImportSource, jsxFactory } = found?.tsconfig.compilerOptions ?? {};
    return { runtime: otherThanReact(jsxImportSource ?? jsxFactory), files: found?.tsconfigFilePaths ?? [] };
  } catch {
    // The bundler reports a broken config, if it reads it at all.
    return { files: [] };
  }
}
