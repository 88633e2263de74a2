/** Never ends in half of a character that takes two code units. */
export function cut(text: string, length: number): string {
  return text.length > length ? text.slice(0, length).replace(/\p{Surrogate}$/u, "") : text;
}

/** Breaks at spaces. A word longer than `width` keeps a line to itself. */
export function wrap(text: string, width: number): string[] {
  const line = new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, "g");
  return text.replace(/\s+/g, " ").trim().match(line) ?? [];
}
