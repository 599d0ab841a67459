/** Keys are strings of fields. A field may hold any text, since paths and patterns do. */

export function joinKey(fields: readonly string[]): string {
  return fields.map((field) => (/[%|]/.test(field) ? field.replace(/[%|]/g, encodeURIComponent) : field)).join("|");
}

export function splitKey(key: string): string[] {
  const fields = key.split("|");
  return key.includes("%") ? fields.map((field) => field.replace(/%25|%7C/g, decodeURIComponent)) : fields;
}

/** The text before the first space, and the text after it. */
export function firstWord(text: string): [word: string, rest: string] {
  const space = text.indexOf(" ");
  return space < 0 ? [text, ""] : [text.slice(0, space), text.slice(space + 1)];
}
