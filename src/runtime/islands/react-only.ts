// What only React can render. The compiler applies these rules to source, the runtime to elements.

/** Form controls, tags with events that do not bubble, raw-text tags, tags that React hoists, custom elements. */
const REACT_ONLY_TAG =
  /^(audio|base|body|details|dialog|embed|form|head|html|iframe|input|link|meta|noscript|object|optgroup|option|script|select|style|template|textarea|title|video)$|-/;

/** What react-dom/server accepts. Any other name would be markup, so React gets it, and throws. */
const VALID_TAG = /^[a-zA-Z][a-zA-Z:_.\-\d]*$/;

/** Events that reach an island's root from inside it, with nothing for React to work out on the way. */
const DELEGATED_EVENT =
  /^on((Aux|Double)?Click|ContextMenu|(Mouse|Pointer)(Down|Up|Move|Over|Out|Cancel)|Key|Focus|Blur|Touch|Drag|Drop|Wheel|Copy|Cut|Paste|Animation|Transition)/;

const REACT_ONLY_PROP =
  /^(ref|is|autoFocus|contentEditable|dangerouslySetInnerHTML|formAction|popover|suppressHydrationWarning|on[A-Z].*)$/;

export const isReactOnlyTag = (tag: string): boolean => REACT_ONLY_TAG.test(tag) || !VALID_TAG.test(tag);
export const isDelegatedEvent = (name: string): boolean => DELEGATED_EVENT.test(name);
export const isReactOnlyProp = (name: string): boolean => REACT_ONLY_PROP.test(name) && !isDelegatedEvent(name);

/** The HTML parser drops what the engine puts in a `colgroup`, and the first newline of a `pre`. */
export function canBeRoot(tag: string): boolean {
  return /^(details|dialog|form)$/.test(tag) || !(isReactOnlyTag(tag) || /^(colgroup|listing|pre)$/.test(tag));
}
