const ITEMS_PER_PIECE = 200;
/** JSON.stringify lets these through, and a terminal would obey them. */
const STEERING = /[\p{Control}\p{Bidi_Control}]/gu;

/** In pieces, since the distances of many rows to many clusters are more than one string can hold. */
export function* jsonPieces(result: object): Generator<string> {
  const fields = Object.entries(result).filter(([, value]) => value !== undefined);
  for (const [at, [name, value]] of fields.entries()) {
    yield `${at === 0 ? "{" : ","}${jsonOf(name)}:`;
    if (!Array.isArray(value) || value.length === 0) {
      yield jsonOf(value);
      continue;
    }
    for (let first = 0; first < value.length; first += ITEMS_PER_PIECE) {
      const items = jsonOf(value.slice(first, first + ITEMS_PER_PIECE)).slice(1, -1);
      yield `${first === 0 ? "[" : ","}${items}`;
    }
    yield "]";
  }
  yield "}\n";
}

function jsonOf(value: unknown): string {
  const escaped = (sign: string): string =>
    `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(STEERING, escaped);
}
