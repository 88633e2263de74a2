/** About so many values go in a piece. Each piece costs a call to the system. */
const VALUES_PER_PIECE = 1_000;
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
    const typical: unknown = value.find((item) => item !== null);
    const step = Math.ceil(VALUES_PER_PIECE / (Array.isArray(typical) ? typical.length + 1 : 1));
    for (let first = 0; first < value.length; first += step) {
      const items = jsonOf(value.slice(first, first + step)).slice(1, -1);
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
