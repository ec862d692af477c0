// Every way in which the supported versions of react-dom differ, as far as a block can tell.
// test/attributes holds this against each of them.

/** The canary in Next 14's App Router calls itself 18.3, but has much of what came in 19. */
const CANARY = 18.9;

const dialectFor = (release: number) => ({
  /** Writes `rowSpan` as `rowspan`. HTML ignores the case, but SVG does not. */
  lowerCasesNames: release < CANARY,
  /** `checked` and `selected` are boolean properties on any tag. */
  hasCheckedProperty: release < CANARY,
  /** Any vendor prefix may precede a unitless style, and `scale` is not one. */
  hasOldUnitlessStyles: release < CANARY,
  trimsCustomProperties: release < CANARY,
  /** Hydration puts back the characters that the HTML parser has changed. */
  restoresParsedText: release < CANARY,

  takesBooleansForNumbers: release >= CANARY,
  /** As `passesValuesIntact`, for numeric attributes, `capture` and `download`. */
  passesNumbersIntact: release >= CANARY,
  hyphenatesTransformOrigin: release >= CANARY,
  preloadsImages: release >= CANARY,
  /** Hydration accepts extra nodes at the end of a `<form>` or a `<button>`. */
  toleratesFormExtras: release >= CANARY,

  /** Blocks `javascript:` URLs, and drops empty ones. */
  checksUrls: release >= 19,
  ignoresInnerText: release >= 19,
  knowsInert: release >= 19,
  /** An image may start to load as soon as it has a source, so that is set after `loading` and the rest. */
  writesImageSourceLast: release >= 19,
  showsBigInts: release >= 19,
  hasRefProp: release >= 19,
  /** A handler's error is reported before the next handler runs, not after the last. */
  reportsErrorsAtOnce: release >= 19,
  /** There are no legacy roots, so a render that throws is always tried again. */
  retriesRenders: release >= 19,

  /** Leaves it to the browser to make an attribute's value a string, so that Trusted Types arrive intact. */
  passesValuesIntact: release >= 19.3,
  hyphenatesMaskType: release >= 19.3,
  knowsCredentialless: release >= 19.3,
});

export type Dialect = Readonly<ReturnType<typeof dialectFor>>;

/** Takes `React.version`. Caches are kept for each result, so call it once. */
export const dialectOf = (version: string): Dialect =>
  dialectFor(version.startsWith('18.3.0-') ? CANARY : parseFloat(version));
