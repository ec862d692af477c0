// Rewrites one region's JSX as calls of `fill`, and its roots as calls of `island`.
import type { Output } from '../output/output.ts';
import type { File } from '../source/file.ts';
import type { Node } from '../source/syntax.ts';
import { type ComponentElement, type Content, type Host, isForList, partsOf } from '../source/content.ts';
import type { Region } from './choose-islands.ts';
import { asArgument, braceIfChild, replaceAroundHoles } from '../output/holes.ts';
import { emitMappedList, findMappedList } from './emit-mapped-rows.ts';
import { attributeText, templateText } from './emit-template.ts';
import type { PureCall } from './pure-calls.ts';
import { type Split, splitIfWorthIt } from './split-template.ts';

/** `condition` names the guard. Any caller but React and the engine gets the JSX that was written. */
export function emitRegion(
  file: File,
  output: Output,
  { roots, isIsland, standIns = [] }: Region,
  pureCalls: PureCall[],
  condition: string | undefined,
): void {
  const { source } = file;

  function emitFill({ node, tag }: Host, parts: Split): void {
    const { holes, key } = parts;
    const parameters = key ? 'values, key' : holes.length ? 'values' : '';
    const template = output.hoistFunction(tag.replace(/\W/g, ''), parameters, templateText(source, node, parts));
    const lastArguments = [key ? attributeText(source, key) : condition && 'undefined', condition].filter(Boolean);
    const [open, close] = holes.length ? [`${output.helper('values')}(`, ')'] : ['[', ']'];
    replaceAroundHoles(output, node.span, holes, {
      opening: `${output.helper(isIsland ? 'fill' : 'fillForEngine')}(${template}, ${open}`,
      ending: `${close}${lastArguments.map((text) => `, ${text}`).join('')})`,
      emitHole({ expression, choice = [] }) {
        for (const content of choice) emit(content, expression, false);
        asArgument(output, expression);
      },
    });
  }

  /** `hole` is the expression around the content, if a template has taken that out of its JSX. */
  function emit(content: Content, hole: Node | undefined, isRoot: boolean): void {
    if (content.kind === 'text' || content.kind === 'opaque') return;
    const isIslandRoot = isRoot && isIsland;
    const role = isIslandRoot ? 'island' : isRoot ? 'row' : 'inner';
    const parts = content.kind === 'host' && splitIfWorthIt(file, content, role);
    // A component gets its children as they were written, and a <For> has a region of its own.
    const isClosed = content.kind === 'component' ? !isIslandRoot : content.kind === 'list' && isForList(content);
    const mapped = isIsland && content.kind === 'list' && findMappedList(file, content, pureCalls);
    if (parts) emitFill(content as Host, parts);
    else if (mapped) emitMappedList(file, output, mapped, condition);
    else if (!isClosed) for (const part of partsOf(content)) emit(part, undefined, false);
    if (isIslandRoot)
      output.wrap(content.node.span, `${output.helper('island')}(`, condition ? `, ${condition})` : ')');
    if ((parts || isIslandRoot) && content.node !== hole) braceIfChild(source, output, content.node);
  }

  for (const root of roots) emit(root, undefined, true);
  for (const { node } of standIns) {
    const root = roots[0] as Host | ComponentElement;
    const type = root.kind === 'host' ? `'${root.tag}'` : root.name;
    asArgument(output, node);
    output.wrap(node.span, `${output.helper('standIn')}(`, `, ${type}${condition ? `, ${condition}` : ''})`);
  }
}
