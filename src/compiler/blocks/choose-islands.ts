// Chooses where in one component the islands start.
import { canBeRoot, isDelegatedEvent } from '../../rules/react-only.ts';
import type { Finding } from '../diagnostics.ts';
import { walk } from '../source/ast.ts';
import { quote } from '../source/file.ts';
import { attributesOf, findAttribute, nameOf } from '../source/jsx.ts';
import type { JSXElement, Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import type { Component } from '../survey/components.ts';
import {
  type Choice,
  type ComponentElement,
  type Content,
  hasList,
  type Host,
  isForList,
  type List,
  type Opaque,
  partsOf,
} from '../source/content.ts';
import { isPlaceholderName } from '../survey/guesses.ts';
import { obstaclesIn, targetOf } from './block-analysis.ts';
import { countInside, estimateSaving, mostRowsIn, ROWS_THAT_PAY } from './cost.ts';
import { TEXT } from '../survey/guess-values.ts';
import { isRepeated, looksShort } from './looks-short.ts';
import { merge, type ObstacleFinder } from './obstacles.ts';
import { groupRivals, positionsAtTop, positionsInside } from '../survey/positions.ts';
import { componentElementsOf } from '../survey/references.ts';

/** `block`: as much as can be. `auto`: where it pays. `lists`: only around `<For>`. */
export type Mode = 'block' | 'auto' | 'lists';

/** JSX to compile. It is an island, unless only the engine will ever ask for it. */
export interface Region {
  roots: Content[];
  isIsland: boolean;
  /** Components that the engine must be able to call. */
  calls: JSXElement[];
  /** Values that can take the island's place. They look like text, but may be an element of its type. */
  standIns?: Opaque[];
}

interface Place {
  standIns?: Opaque[];
  /** No element of this component is around it. */
  isTop: boolean;
}

const ROOT_CONFLICT = /^(children|contentEditable|dangerouslySetInnerHTML|css|sx|tw)$/;
/** Beside parts that React keeps, an island of fewer elements only adds work. */
const LEAST_ELEMENTS_IN_A_PART = 5;

function hasHandlers(content: Content): boolean {
  let found = false;
  if (content.kind === 'text') return false;
  walk(content.node, (node) => void (found ||= node.type === 'JSXAttribute' && isDelegatedEvent(nameOf(node))));
  return found;
}

export class IslandPlanner {
  readonly regions: Region[] = [];
  /** Why parts of the component stay with React. */
  readonly findings: Finding[] = [];
  /** Why each list that was reached stays with React. */
  readonly listFindings = new Map<Node, Finding>();
  private readonly analysis: Analysis;
  private readonly obstacles: ObstacleFinder;
  private readonly mode: Mode;

  constructor(analysis: Analysis, mode: Mode) {
    this.analysis = analysis;
    this.obstacles = obstaclesIn(analysis);
    this.mode = mode;
  }

  planComponent(component: Component): void {
    const returned = this.analysis.contentOf(component);
    for (const list of returned.flatMap(this.listsHeldBy))
      this.leave(list, { code: 'list-without-parent', at: list.node });
    for (const position of positionsAtTop(returned, this.mayBeElements)) this.plan(position, { isTop: true });
  }

  leaveComponent(component: Component, finding: Finding): void {
    this.pin(this.analysis.contentOf(component), finding);
  }

  /** For rows that React renders, which may still hold islands. */
  planRows(rows: Choice): void {
    for (const position of positionsAtTop(rows, this.mayBeElements)) this.plan(position, { isTop: false });
  }

  private readonly mayBeElements = (content: Content): boolean =>
    content.kind === 'opaque' && this.obstacles.guess(content.node) !== TEXT;

  /** The lists whose rows would be children of the content's parent. */
  private readonly listsHeldBy = (content: Content): List[] => {
    if (content.kind !== 'list') return content.kind === 'fragment' ? partsOf(content).flatMap(this.listsHeldBy) : [];
    if (isForList(content)) return findAttribute(content.node, 'as') ? [] : [content];
    const hasElements = content.rows!.some((row) => row.kind !== 'text' && row.kind !== 'opaque');
    return this.mode !== 'lists' && hasElements ? [content] : [];
  };

  private leave(list: List, finding: Finding): void {
    const { certain, likely } = this.obstacles.ofRows(list);
    if (!this.listFindings.has(list.node)) this.listFindings.set(list.node, certain ?? likely ?? finding);
  }

  private pin(contents: Content[], finding: Finding): void {
    for (const content of contents) {
      if (content.kind === 'list') this.leave(content, finding);
      if (content.kind === 'host' && countInside(this.analysis.countRows, content)) this.findings.push(finding);
      this.pin(partsOf(content), finding);
    }
  }

  private plan(position: Choice, around: Place): void {
    const place = { ...around, standIns: position.filter((content) => content.kind === 'opaque') };
    const unknown = position.find(this.mayBeElements);
    if (unknown?.kind === 'opaque') {
      const at = unknown.node;
      this.findings.push({ code: 'may-hold-components', at, culprit: quote(this.analysis.file, at) });
      return this.pin(position, { code: 'shares-position', at });
    }
    const groups = groupRivals(position);
    // A tag from a variable may turn out to be that of its rival.
    const variable = position.find(
      (each) => each.kind === 'component' && targetOf(this.analysis, each.node).kind === 'dynamic',
    );
    const elementGroups = groups.filter(([{ kind }]) => kind === 'host' || kind === 'component');
    if (variable && 'node' in variable && elementGroups.length > 1)
      return this.pin(position, { code: 'shares-position', at: variable.node });
    for (const rivals of groups) {
      const [first] = rivals;
      if (first.kind === 'host') this.planHosts(rivals as Host[], place);
      else if (first.kind === 'component') this.planComponentElements(rivals as ComponentElement[], place);
      else if (first.kind === 'fragment' || (first.kind === 'list' && !isForList(first)))
        this.planInside(rivals, place);
    }
  }

  private planInside(rivals: Content[], place: Place): void {
    // What the value holds could take the place of an island further in, where `standIn` does not look.
    const [value] = place.standIns ?? [];
    if (value) return this.pin(rivals.flatMap(partsOf), { code: 'shares-position', at: value.node });
    const isTop = place.isTop && rivals.every(({ kind }) => kind !== 'host');
    for (const position of positionsInside(rivals, this.mayBeElements)) this.plan(position, { ...place, isTop });
  }

  private planHosts(rivals: Host[], place: Place): void {
    if (this.tryIsland(rivals, place, this.findRootConflict(rivals))) return;
    for (const { node } of rivals) this.note(node);
    this.planInside(rivals, place);
  }

  private planComponentElements(rivals: ComponentElement[], place: Place): void {
    const [{ node, name }] = rivals;
    const handling = this.analysis.childrenHandlingOf(node);
    const handedOver: Finding = { code: 'handed-to-component', at: node, culprit: `<${name}>` };
    const { certain, likely } = merge(rivals.map((rival) => this.obstacles.ofElement(rival.node)));
    if (handling === 'passes' && this.tryIsland(rivals, place, certain ?? likely)) return;
    for (const rival of rivals) this.note(rival.node);
    if (handling === 'may-read') return this.pin(rivals.flatMap(partsOf), handedOver);
    for (const list of rivals.flatMap(partsOf).flatMap(this.listsHeldBy)) {
      this.leave(list, { code: 'list-without-parent', at: list.node });
    }
    this.planInside(rivals, place);
  }

  private note(element: JSXElement): void {
    const { certain, likely, possible } = this.obstacles.ofElement(element);
    const finding = certain ?? likely ?? possible;
    if (finding) this.findings.push(finding);
  }

  private findRootConflict(rivals: Host[]): Finding | undefined {
    const [{ tag, node }] = rivals;
    // React mutes a disabled button's own handlers, which would mute those inside it too.
    const mutesInside = tag === 'button' && rivals.flatMap(partsOf).some(hasHandlers);
    if (!canBeRoot(tag) || mutesInside) return { code: 'react-tag', at: node, culprit: `<${tag}>` };
    const at = rivals
      .flatMap((rival) => attributesOf(rival.node))
      .find(
        (each) => ROOT_CONFLICT.test(nameOf(each)) || (nameOf(each) === 'ref' && each.value?.type === 'StringLiteral'),
      );
    return at && { code: 'react-prop', at, culprit: `\`${nameOf(at)}\`` };
  }

  private findTooSmall(rivals: (Host | ComponentElement)[], { isTop }: Place, ownsList: boolean): Finding | undefined {
    const { threshold, countRows, file, project, components } = this.analysis;
    const at = rivals[0].node;
    if (this.mode === 'auto' && !rivals.flatMap(partsOf).flatMap(this.listsHeldBy).some(isForList)) {
      // Only a long list is worth the engine's download. A threshold of 0 asks for all that saves any time.
      const rows = Math.max(...rivals.map((rival) => mostRowsIn(countRows, rival)));
      if (threshold > 0 && rows < ROWS_THAT_PAY)
        return { code: 'too-small', at, culprit: rows ? `at most ${rows} rows` : 'no list' };
      const isPlaceholder = isPlaceholderName(components.around(at)?.name ?? '');
      const isDoubtful = (list: List): boolean =>
        isPlaceholder || (countRows(list.node) === undefined && looksShort(file, list, isTop));
      const lists = rivals.flatMap(partsOf).flatMap(this.listsHeldBy);
      // In each row of a list that React renders, it would be mounted many times over.
      const mustLookLong = project.weighsDownload || isRepeated(this.analysis, at);
      if (threshold > 0 && mustLookLong && lists.length > 0 && lists.every(isDoubtful))
        return { code: 'list-looks-short', at };
      const saving = Math.max(...rivals.map((rival) => estimateSaving(countRows, rival)));
      const culprit = `an estimated saving of ${Math.max(0, Math.round(saving * 100))}%`;
      return saving > 0 && saving >= threshold ? undefined : { code: 'too-small', at, culprit };
    }
    const count = Math.max(...rivals.map((rival) => countInside(countRows, rival)));
    if (ownsList || (isTop ? count > 0 : count >= LEAST_ELEMENTS_IN_A_PART)) return undefined;
    return { code: 'too-small', at, culprit: `${Math.round(count)} elements inside` };
  }

  private tryIsland(rivals: (Host | ComponentElement)[], place: Place, rootConflict: Finding | undefined): boolean {
    const { analysis, obstacles } = this;
    const parts = rivals.flatMap(partsOf);
    const lists = parts.flatMap(this.listsHeldBy);
    const isWrapper = rivals[0].kind === 'component';
    // Unasked, an island starts as near to its list as it can, so that a hand-over rebuilds the least.
    const wantsList = isWrapper || this.mode === 'lists' || (this.mode === 'auto' && rivals.some(hasList));
    if (wantsList && !lists.length) return false;

    const { certain, likely, possible } = merge(parts.map(obstacles.of));
    const obstacle = rootConflict ?? certain ?? likely ?? (lists.length ? undefined : possible);
    const finding = obstacle ?? this.findTooSmall(rivals, place, lists.length > 0);
    if (finding) {
      for (const list of lists) this.leave(list, finding);
      if (obstacle ? parts.length : place.isTop) this.findings.push(finding);
      return false;
    }
    const calls = componentElementsOf(analysis.file, parts);
    this.regions.push({
      roots: rivals,
      isIsland: true,
      calls: isWrapper ? [rivals[0].node, ...calls] : calls,
      standIns: place.standIns,
    });
    return true;
  }
}
