// Finds the file that declares an export, through any number of `export *`.
import { keyNameOf } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import { targetsOf } from '../source/patterns.ts';
import type { Node, NodeOf } from '../source/syntax.ts';
import type { Imports, SourceModule } from './imports.ts';
import type { PackageExport } from './packages.ts';

/** An expression or a name in the file, or another module's export. `*` is that whole module. */
export type Export = { file: File } & ({ node: Node } | { from: string; name: string });

interface Index {
  own: Map<string, Export>;
  stars: Set<string>;
}

function namesDeclaredBy(declaration: Node): Node[] {
  if (declaration.type === 'VariableDeclaration') return targetsOf(declaration);
  if ('id' in declaration) return [declaration.id];
  return 'identifier' in declaration && declaration.identifier ? [declaration.identifier] : [];
}

function listedBy(file: File, { source, specifiers }: NodeOf<'ExportNamedDeclaration'>): [string, Export][] {
  return specifiers.flatMap((specifier): [string, Export][] => {
    if (specifier.type === 'ExportNamespaceSpecifier')
      return [[specifier.name.value, { file, from: source!.value, name: '*' }]];
    if (specifier.type !== 'ExportSpecifier' || specifier.isTypeOnly) return [];
    const { orig, exported } = specifier;
    return [[(exported ?? orig).value, source ? { file, from: source.value, name: orig.value } : { file, node: orig }]];
  });
}

function exportedBy(file: File, item: Node): [string, Export][] {
  switch (item.type) {
    case 'ExportDefaultExpression':
      return [['default', { file, node: item.expression }]];
    case 'ExportDefaultDeclaration':
      return [['default', { file, node: namesDeclaredBy(item.decl)[0] ?? item.decl }]];
    case 'ExportDeclaration':
      return namesDeclaredBy(item.declaration).flatMap((node): [string, Export][] =>
        file.bindings.of(node) ? [[keyNameOf(node)!, { file, node }]] : [],
      );
    case 'ExportNamedDeclaration':
      return item.typeOnly ? [] : listedBy(file, item);
    default:
      return [];
  }
}

const indexes = new WeakMap<File, Index>();

function indexOf(file: File): Index {
  if (!indexes.has(file)) {
    const stars = file.source.all('ExportAllDeclaration').filter(({ typeOnly }) => !typeOnly);
    const own = new Map(file.source.program.body.flatMap((item) => exportedBy(file, item)));
    indexes.set(file, { own, stars: new Set(stars.map(({ source }) => source.value)) });
  }
  return indexes.get(file)!;
}

/** The specifiers that lead from a barrel to a module. */
type Route = { specifier: string; before?: Route };

/** For each barrel, where each name was seen. A route is checked before it is used, so an old one does no harm. */
const routesByBarrel = new Map<string, Map<string, Route>>();

const EXPORTED_NAMES = /\bexport\s*(?:\{([^}]*)\}|\*\s*as\s+([\w$]+)|(?:async\s+)?\w+[\s*]+([\w$]+))/g;
const HAS_STAR = /\bexport\s*\*\s*from/;

function follow(imports: Imports, barrel: File, route: Route, name: string): Export | undefined {
  const specifiers = [];
  for (let step: Route | undefined = route; step; step = step.before) specifiers.push(step.specifier);
  let file: File | undefined = barrel;
  for (const specifier of specifiers.reverse()) {
    const module: ReturnType<Imports['open']> = indexOf(file).stars.has(specifier)
      ? imports.open(specifier, file)
      : undefined;
    file = module?.kind === 'module' ? module.parse() : undefined;
    if (!file || indexOf(file).own.has(name)) break;
  }
  return file && indexOf(file).own.get(name);
}

/** Opens each module behind a barrel once, and parses only those that mention the name or are barrels too. */
function search(imports: Imports, barrel: File, name: string): Export | PackageExport | undefined {
  const routes = new Map<string, Route>();
  const seen = new Set<SourceModule>();
  const packages = new Map<string, PackageExport>();
  const pending: [File, Route?][] = [[barrel]];
  let found: Export | undefined;
  let isAllRead = true;
  for (const [file, before] of pending) {
    for (const specifier of indexOf(file).stars) {
      const module = imports.open(specifier, file);
      if (module?.kind === 'package') packages.set(module.specifier, module);
      isAllRead &&= !!module;
      if (module?.kind !== 'module' || seen.has(module)) continue;
      seen.add(module);
      const route = { specifier, before };
      for (const [, ...lists] of module.text.matchAll(EXPORTED_NAMES))
        for (const word of lists.join(' ').match(/[\w$]+/g) ?? []) if (!routes.has(word)) routes.set(word, route);
      if (!module.text.includes(name) && !HAS_STAR.test(module.text)) continue;
      const inner = module.parse();
      isAllRead &&= !!inner;
      // Two modules with one name would be the bundler's error, so the nearest will do.
      found ??= inner && indexOf(inner).own.get(name);
      if (inner) pending.push([inner, route]);
    }
  }
  routesByBarrel.set(barrel.path!, routes);
  // A package's exports are not read, so the name is its own only if it can come from nowhere else.
  return found ?? (isAllRead && packages.size === 1 ? { ...[...packages.values()][0], name } : undefined);
}

export function findExport(imports: Imports, file: File, name: string): Export | PackageExport | undefined {
  const { own, stars } = indexOf(file);
  if (own.has(name) || name === 'default' || !stars.size) return own.get(name);
  const route = routesByBarrel.get(file.path!)?.get(name);
  return (route && follow(imports, file, route, name)) ?? search(imports, file, name);
}
