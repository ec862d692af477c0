// What only React can render. The compiler applies these rules to source, the runtime to elements.
import { isHandlerName, words } from './names.ts';

/** Form controls; tags with events that do not bubble; raw-text tags; tags that React hoists or owns. */
const REACT_ONLY_TAGS = words(`form input optgroup option select textarea
audio details dialog embed iframe object video
noscript script style template
base body head html link meta title`);

/** What react-dom/server accepts. Any other name would be markup, so React gets it, and throws. */
const VALID_TAG = /^[a-zA-Z][a-zA-Z:_.\-\d]*$/;

/**
 * Events that reach an island's root from inside it, with nothing for React to work out on the way.
 * Each is the start of a name: `onKey` stands for `onKeyDown`, `onKeyUpCapture` and the rest.
 */
const DELEGATED_EVENTS = [
  ...words(`onClick onAuxClick onDoubleClick onContextMenu
onMouseDown onMouseUp onMouseMove onMouseOver onMouseOut
onPointerDown onPointerUp onPointerMove onPointerOver onPointerOut onPointerCancel
onKey onFocus onBlur onTouch onDrag onDrop onWheel onCopy onCut onPaste onAnimation onTransition onLoad onError`),
];

const REACT_ONLY_PROPS = words(
  'autoFocus contentEditable dangerouslySetInnerHTML formAction is popover ref suppressHydrationWarning',
);

/** A name with a hyphen is a custom element's. */
export const isReactOnlyTag = (tag: string): boolean =>
  REACT_ONLY_TAGS.has(tag) || tag.includes('-') || !VALID_TAG.test(tag);
export const isDelegatedEvent = (name: string): boolean => DELEGATED_EVENTS.some((start) => name.startsWith(start));
export const isReactOnlyProp = (name: string): boolean =>
  REACT_ONLY_PROPS.has(name) || (isHandlerName(name) && !isDelegatedEvent(name));

/** React makes the root, so it hears the events of these. */
const ROOTS_ONLY = words('details dialog form');
/** The HTML parser drops what the engine puts in a `colgroup`, and the first newline of the other two. */
const NEVER_ROOTS = words('colgroup listing pre');

export const canBeRoot = (tag: string): boolean =>
  ROOTS_ONLY.has(tag) || !(isReactOnlyTag(tag) || NEVER_ROOTS.has(tag));
