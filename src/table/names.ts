import type { Cell } from "./cells";

/** The form in which two headings are compared: case and stray spaces do not count. */
export function nameKey(name: string): string {
  return tidyName(name).toLowerCase();
}

/** The same for any cell. */
export function cellKey(cell: Cell | undefined): string {
  return nameKey(String(cell ?? ""));
}

export function tidyName(name: string): string {
  return name.normalize().replace(/\s+/g, " ").trim();
}

/** The first of equal names stays as it is; the others become "Name (2)", "Name (3)". */
export function distinctNames(names: readonly string[]): string[] {
  const original = new Set(names.map(nameKey));
  const lastCopy = new Map<string, number>();
  return names.map((name) => {
    const key = nameKey(name);
    let copy = (lastCopy.get(key) ?? 0) + 1;
    while (copy > 1 && original.has(`${key} (${copy})`)) copy++;
    lastCopy.set(key, copy);
    return copy === 1 ? name : `${name} (${copy})`;
  });
}

/** Takes off the double quotes that protect a name in option text. */
export function unquote(text: string): string {
  return /^".*"$/s.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;
}

/** Option text, formulas, CSV and SQL all double a quote that stands within quotes. */
export function inQuotes(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** In ASCII, a small letter is its capital with this bit set. */
const SMALL = 32;
const FNV = { basis: 0x811c9dc5, prime: 0x01000193 };

/** FNV-1a, blind to the case of ASCII, and never 0. */
export function hashOf(text: string): number {
  let hash = FNV.basis | 0;
  for (let at = 0; at < text.length; at++)
    hash = Math.imul(hash ^ (text.charCodeAt(at) | SMALL), FNV.prime);
  return hash || 1;
}

/** A Set of a million texts takes half a second, so only those whose hashes meet go into one. */
export function hasRepeats(texts: readonly string[]): boolean {
  const hashes = new Int32Array(texts.length).map((_, at) => hashOf(texts[at]));
  const met = new Uint8Array(2 ** Math.ceil(Math.log2(8 * texts.length + 1)));
  const mask = met.length - 1;
  for (const hash of hashes) met[hash & mask] = Math.min(met[hash & mask] + 1, 2);
  const suspects = texts.filter((_, at) => met[hashes[at] & mask] > 1);
  return new Set(suspects).size < suspects.length;
}
