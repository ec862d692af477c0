const SPECIAL = /["&'<>]/;

function entityOf(charCode: number): string | undefined {
  switch (charCode) {
    case 34:
      return '&quot;';
    case 38:
      return '&amp;';
    case 39:
      return '&#x27;';
    case 60:
      return '&lt;';
    case 62:
      return '&gt;';
  }
}

/** Makes text safe between tags and in a quoted attribute, with the entities that React uses. */
export function escapeHtml(text: string): string {
  if (!SPECIAL.test(text)) return text;
  let html = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const entity = entityOf(text.charCodeAt(index));
    if (entity) {
      html += text.slice(copied, index) + entity;
      copied = index + 1;
    }
  }
  return html + text.slice(copied);
}
