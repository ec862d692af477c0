// What a JSX prop means as an attribute. The browser and the server share these rules, which are react-dom's.

/** `legacy` follows React 18 where it differs from 19. Set it before the first render: rules are cached. */
export const dialect = { legacy: false };

export interface AttributeRule {
  attribute: string;
  /** The attribute's value for a prop's value, or null when the attribute is absent. */
  format: (value: unknown) => unknown;
}

type Format = AttributeRule['format'];

const NEVER_WRITTEN = /^([oO][nN].+|suppress(ContentEditable|Hydration)Warning|default(Value|Checked)|innerHTML)$/;
// The Name production of XML, which is what setAttribute accepts.
const VALID_NAME =
  /^(?![-.\d\u0300-\u036f\xb7\u203f\u2040])[-.:\w\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u200c-\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd]+$/;

const HYPHENATED =
  /^(acceptCharset|httpEquiv|(accent|cap|x)Height|(alignment|dominant)Baseline|arabicForm|baselineShift|clip(Path|Rule)|color(Interpolation(Filters)?|Profile)|(color|image|shape|text)Rendering|enableBackground|fillRule|(fill|flood|stop|stroke)Opacity|(flood|lighting|stop)Color|font(Family|Size(Adjust)?|Stretch|Style|Variant|Weight)|glyph(Name|Orientation(Horizontal|Vertical))|horiz(Adv|Origin)X|(letter|word)Spacing|marker(End|Mid|Start)|(overline|strikethrough|underline)(Position|Thickness)|paintOrder|pointerEvents|renderingIntent|stroke(Dash(array|offset)|Line(cap|join)|Miterlimit|Width)|text(Anchor|Decoration)|unicode(Bidi|Range)|unitsPerEm|v(Alphabetic|Hanging|Ideographic|Mathematical)|vectorEffect|vert(AdvY|Origin[XY])|writingMode)$/;
const HYPHENATED_SINCE_19 = /^(maskType|transformOrigin)$/;
const PREFIXED = /^(xlink(Actuate|Arcrole|Href|Role|Show|Title|Type)|xml(Base|Lang|Space|nsXlink))$/;
const LOWER_CASED = /^(tabIndex|crossOrigin)$/;
const LOWER_CASED_IN_18 = /^(contentEditable|spellCheck|rowSpan|formAction)$/;

const BOOLEAN =
  /^(allowFullScreen|async|autoPlay|controls|default|defer|disable(d|PictureInPicture|RemotePlayback)|(formN|n)oValidate|hidden|itemScope|loop|noModule|open|playsInline|readOnly|required|reversed|scoped|seamless)$/;
const BOOLEAN_SINCE_19 = /^(credentialless|inert)$/;
const SPELLS_BOOLEANS =
  /^(autoReverse|contentEditable|draggable|externalResourcesRequired|focusable|preserveAlpha|spellCheck|value)$/;
const LINK = /^(action|formAction|href|src|xlinkHref)$/;

/** Properties in the browser, but boolean attributes in HTML. */
export const isBooleanProperty = (name: string): boolean =>
  /^(multiple|muted)$/.test(name) || (dialect.legacy && /^(checked|selected)$/.test(name));

// URL parsers skip leading control characters, and tabs and newlines anywhere.
const SCRIPT_URL = RegExp('^[\0- ]*' + [...'javascript:'].join('[\r\n\t]*'), 'i');
const BLOCKED_URL = "javascript:throw new Error('React has blocked a javascript: URL as a security precaution.')";

const asSpelled: Format = (value) =>
  value === undefined || typeof value === 'function' || typeof value === 'symbol' ? null : value;
const asText: Format = (value) => (typeof value === 'boolean' ? null : asSpelled(value));
export const asBoolean: Format = (value) => (asSpelled(value) ? '' : null);
const asBooleanOrText: Format = (value) => (value === true ? '' : asText(value));
const asNumber: Format = (value) =>
  (dialect.legacy ? asText : asSpelled)(value) === null || isNaN(value as number) ? null : value;
const asCount: Format = (value) => ((asNumber(value) as number) >= 1 ? value : null);
const asUrl: Format = (value) => (SCRIPT_URL.test('' + asText(value)) ? BLOCKED_URL : asText(value));
const asNonEmptyUrl: Format = (value) => (value === '' ? null : asUrl(value));

export const separateWords = (name: string, separator: string): string =>
  name.replace(/[A-Z]/g, separator + '$&').toLowerCase();

function formatOf(name: string, tag: string): Format {
  if (BOOLEAN.test(name) || (!dialect.legacy && BOOLEAN_SINCE_19.test(name))) return asBoolean;
  if (SPELLS_BOOLEANS.test(name) || /^(aria|data)-/i.test(name)) return asSpelled;
  if (/^(capture|download)$/.test(name)) return asBooleanOrText;
  if (/^(rowSpan|start)$/.test(name)) return asNumber;
  if (/^(cols|rows|size|span)$/.test(name)) return asCount;
  if (dialect.legacy || !LINK.test(name)) return asText;
  return name === 'src' || (name === 'href' && tag !== 'a') ? asNonEmptyUrl : asUrl;
}

function attributeOf(name: string): string {
  if (name === 'className') return 'class';
  if (name === 'htmlFor') return 'for';
  if (HYPHENATED.test(name) || (!dialect.legacy && HYPHENATED_SINCE_19.test(name))) return separateWords(name, '-');
  if (PREFIXED.test(name)) return separateWords(name, ':');
  if (LOWER_CASED.test(name) || (dialect.legacy && (BOOLEAN.test(name) || LOWER_CASED_IN_18.test(name)))) {
    return name.toLowerCase();
  }
  return name;
}

/** Null for a prop that is never written. */
export const attributeRule = (name: string, tag: string): AttributeRule | null =>
  NEVER_WRITTEN.test(name) || !VALID_NAME.test(name)
    ? null
    : { attribute: attributeOf(name), format: formatOf(name, tag) };

/** Remembers what `create` makes for each prop. Only the `href` of an `<a>` depends on the tag. */
export function cachedByProp<Made>(create: (name: string, tag: string) => Made): (name: string, tag: string) => Made {
  const cache = new Map<string | null, Made>();
  return (name, tag) => {
    const key = name === 'href' && tag === 'a' ? null : name;
    let made = cache.get(key);
    if (!made) cache.set(key, (made = create(name, tag)));
    return made;
  };
}
