// Where client code or a test imports a page, it gets what was written.
export const packLists = (tree: unknown, _paths: unknown, _page: object): unknown => tree;
