// What users are told. Notes and refusals refer to options and do not spell them, since each door
// has words of its own.

/** An option; one of its values; or both, as the setting that a user would make. */
export interface Mention {
  option: string;
  value?: string;
  isSetting?: boolean;
}

export type MessageParts = readonly (
  string | Mention | { byHand: MessageParts } | { typed: MessageParts; inPane: MessageParts }
)[];

export interface Vocabulary {
  /** `before` is the message so far. */
  name: (mention: Mention, before: string) => string;
  /** Whether options are set with the pane's controls, and not typed. */
  hasControls?: boolean;
  /** Whether a note's fix is a link, which makes saying how to do it by hand needless. */
  linksFixes: boolean;
}

/** As formulas and the library spell options. */
export const AS_IN_CODE: Vocabulary = {
  name: ({ option, value, isSetting }) => (isSetting ? `${option}=${value}` : (value ?? option)),
  linksFixes: false,
};

const SLOT = "§";
const MENTION = /^\{(.+?)(?:(:|=| is | to )(.+))?\}$/;

/**
 * Braces refer to an option, `{scale}`; a value, `{scale:zscore}`; a setting, `{scale=zscore}`; or
 * an option and then its value, `{scale is zscore}` and `{scale to zscore}`. They count only in the
 * literal text, so a user's text stays text. A line break reads as a space.
 */
export function say(
  literals: TemplateStringsArray,
  ...values: (string | number | MessageParts)[]
): MessageParts {
  const filled = (text: string): string => text.replaceAll(SLOT, () => values.shift() as string);
  const template = literals.join(SLOT).replace(/\s*\n\s*/g, " ");
  return template.split(/(\{.+?\}|§)/).flatMap((piece): MessageParts => {
    if (piece === SLOT && typeof values[0] === "object") return values.shift() as MessageParts;
    const [, name, link, named] = MENTION.exec(piece) ?? [];
    if (!name) return [filled(piece)];
    const option = filled(name);
    if (!link) return [{ option }];
    const value = { option, value: filled(named), isSetting: link === "=" };
    return link === ":" || link === "=" ? [value] : [{ option }, link, value];
  });
}

/** The sentence that says how to make a note's fix without a link. */
export function byHand(sentence: MessageParts): MessageParts {
  return [{ byHand: [" ", ...sentence] }];
}

/** Where the pane's controls need other words than typed options do, and not only other names. */
export function orInPane(typed: string | MessageParts, inPane: typeof typed): MessageParts {
  return [{ typed: say`${typed}`, inPane: say`${inPane}` }];
}

/** As `series` does for plain words. */
export function either(items: readonly MessageParts[], last: "or" | "and" = "or"): MessageParts {
  return items.flatMap((item, at) => [
    at === 0 ? "" : at < items.length - 1 ? ", " : ` ${last} `,
    ...item,
  ]);
}

export function worded(message: string | MessageParts, vocabulary = AS_IN_CODE): string {
  if (typeof message === "string") return message;
  const add = (before: string, part: MessageParts[number]): string => {
    if (typeof part === "string") return before + part;
    if ("option" in part) return before + vocabulary.name(part, before);
    if ("byHand" in part) return vocabulary.linksFixes ? before : part.byHand.reduce(add, before);
    return (vocabulary.hasControls ? part.inPane : part.typed).reduce(add, before);
  };
  return message.reduce(add, "");
}

/** Input that cannot be used. The message is for the user: what is wrong, where, and the remedy. */
export class Refusal extends Error {
  override name = "Refusal";
  readonly #parts: MessageParts;

  constructor(message: string | MessageParts, options?: ErrorOptions) {
    super(worded(message), options);
    this.#parts = typeof message === "string" ? [message] : message;
  }

  /** Not a field, which a program would find when it logs or stores the error. */
  get parts(): MessageParts {
    return this.#parts;
  }
}

/** Goes by name, since an error loses its class on the way out of a worker. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === "Refusal";
}

/** How browsers and Node say that an array, a buffer or WebAssembly's memory cannot be had. */
const FAILED_ALLOCATION = /out of memory|allocat|memory size|invalid (typed )?array length/i;
const OUT_OF_MEMORY =
  "There is not enough memory for this. Use fewer rows or columns, " +
  "or close other workbooks and programs, and try again.";
const NOT_LOADED = "A part of Cluster Analysis could not be loaded. Check your connection.";

export function messageOf(error: unknown, vocabulary = AS_IN_CODE): string {
  // From the worker that reads and writes files, a refusal comes as text alone.
  if (isRefusal(error) && "parts" in error) return worded(error.parts, vocabulary);
  if (error instanceof Error && error.name === "ChunkLoadError") return NOT_LOADED;
  const isRangeError = error instanceof Error && error.name === "RangeError";
  if (isRangeError && FAILED_ALLOCATION.test(error.message)) return OUT_OF_MEMORY;
  return error instanceof Error ? error.message : String(error);
}
