// react-dom's attributes, by kind. What depends on its version is in attribute-rules.ts.
import { words } from '../../rules/names.ts';

export const NEVER_WRITTEN = words(
  'defaultChecked defaultValue innerHTML suppressContentEditableWarning suppressHydrationWarning',
);

/** `strokeWidth` is written `stroke-width`. */
export const HYPHENATED = words(`acceptCharset httpEquiv
accentHeight alignmentBaseline arabicForm baselineShift capHeight clipPath clipRule
colorInterpolation colorInterpolationFilters colorProfile colorRendering dominantBaseline enableBackground
fillOpacity fillRule floodColor floodOpacity
fontFamily fontSize fontSizeAdjust fontStretch fontStyle fontVariant fontWeight
glyphName glyphOrientationHorizontal glyphOrientationVertical horizAdvX horizOriginX imageRendering
letterSpacing lightingColor markerEnd markerMid markerStart overlinePosition overlineThickness
paintOrder pointerEvents renderingIntent shapeRendering stopColor stopOpacity
strikethroughPosition strikethroughThickness
strokeDasharray strokeDashoffset strokeLinecap strokeLinejoin strokeMiterlimit strokeOpacity strokeWidth
textAnchor textDecoration textRendering underlinePosition underlineThickness unicodeBidi unicodeRange unitsPerEm
vAlphabetic vHanging vIdeographic vMathematical vectorEffect vertAdvY vertOriginX vertOriginY
wordSpacing writingMode xHeight`);

/** `xlinkHref` is written `xlink:href`. */
export const PREFIXED = words(`xlinkActuate xlinkArcrole xlinkHref xlinkRole xlinkShow xlinkTitle xlinkType
xmlBase xmlLang xmlSpace xmlnsXlink`);

export const LOWER_CASED = words('crossOrigin tabIndex');
/** So are the boolean ones. */
export const LOWER_CASED_IN_18 = words('contentEditable formAction rowSpan spellCheck');

/** Present or absent. */
export const BOOLEAN = words(`allowFullScreen async autoPlay controls default defer
disabled disablePictureInPicture disableRemotePlayback formNoValidate hidden itemScope loop
noModule noValidate open playsInline readOnly required reversed scoped seamless`);

/** `true` and `false` are written as words, as they are for `aria-` and `data-`. */
export const SPELLS_BOOLEANS = words(
  'autoReverse contentEditable draggable externalResourcesRequired focusable preserveAlpha spellCheck value',
);

export const BOOLEAN_OR_TEXT = words('capture download');
export const NUMBER = words('rowSpan start');
/** A number from 1 up. */
export const COUNT = words('cols rows size span');
export const URL = words('action formAction href src xlinkHref');
