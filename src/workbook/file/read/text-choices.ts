import { normalizeEncoding } from "@exodus/bytes/encoding.js";
import { Refusal } from "../../../common/message";
import { quote } from "../../../common/wording";

/** What overrules the guesses about a text file. */
export interface TextChoices {
  encoding?: string;
  delimiter?: string;
}

const DELIMITERS = new Map(
  Object.entries({ comma: ",", semicolon: ";", colon: ":", bar: "|", pipe: "|", space: " " }),
)
  .set("tab", "\t")
  .set("\\t", "\t");

/** Names that are in use, but not in the web's Encoding Standard. */
const ENCODINGS = new Map(
  Object.entries({
    ...{ 932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5", 65001: "utf-8" },
    ...{ shiftjis: "shift_jis", ansi: "windows-1252", macroman: "macintosh", utf8sig: "utf-8" },
    ...{ utf16: "utf-16le", utf16le: "utf-16le", utf16be: "utf-16be" },
  }),
);

/** From what the user typed. */
export function readTextChoices({ encoding, delimiter }: TextChoices): TextChoices {
  return {
    encoding: encoding === undefined ? undefined : requireEncoding(encoding),
    delimiter: delimiter === undefined ? undefined : requireDelimiter(delimiter),
  };
}

export function encodingNamed(name: string): string | undefined {
  const bare = name.toLowerCase().replace(/^(cp|windows|win)|[-_\s]/g, "");
  const spellings = [ENCODINGS.get(bare) ?? name, bare, `windows-${bare}`];
  // The standard answers "replacement" for the encodings that it will not decode.
  return spellings.map(normalizeEncoding).find((it) => it && it !== "replacement") ?? undefined;
}

function requireEncoding(typed: string): string {
  const encoding = encodingNamed(typed);
  if (encoding) return encoding;
  throw new Refusal(
    `The encoding ${quote(typed)} is not known. Use one such as utf-8, utf-16, windows-1252 ` +
      "(Western), windows-1250 (Central European), windows-1251 (Cyrillic), shift-jis or gbk.",
  );
}

function requireDelimiter(typed: string): string {
  const delimiter = DELIMITERS.get(typed.toLowerCase().replace(/(?<=.)s$/, "")) ?? typed;
  if (/^[^"\r\n\p{L}\d]$/u.test(delimiter)) return delimiter;
  throw new Refusal(
    `${quote(typed)} cannot be a delimiter. Use comma, semicolon, tab, bar or space, ` +
      "or the one sign that stands between the cells.",
  );
}
