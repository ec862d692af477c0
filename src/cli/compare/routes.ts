import type { Build } from './build-store.ts';
import type { NextApp } from './next-app.ts';

export interface Routes {
  basePath: string;
  /** The pages whose address has no parameter. */
  pages: string[];
  /** Those that need a value, such as `/orders/[id]`. */
  withParameters: string[];
}

const NOT_A_PAGE = /^\/(_(app|document|error|not-found|global-error)|404|500|api(\/.*)?)$/;

export function routesOf(app: NextApp, build: Build): Routes {
  const { basePath = '', staticRoutes = [], dynamicRoutes = [] } = app.readManifest(build, 'routes-manifest.json');
  const appRoutes = Object.entries(app.readManifest(build, 'app-path-routes-manifest.json'));
  const handlers = new Set(appRoutes.filter(([file]) => file.endsWith('/route')).map(([, route]) => route));
  // `(.)photo` is reached only from another page.
  const isPage = (route: string): boolean => !handlers.has(route) && !NOT_A_PAGE.test(route) && !route.includes('(.');
  const pagesIn = (routes: { page: string }[]): string[] =>
    routes
      .map(({ page }) => page)
      .filter(isPage)
      .toSorted();
  return { basePath, pages: pagesIn(staticRoutes), withParameters: pagesIn(dynamicRoutes) };
}
