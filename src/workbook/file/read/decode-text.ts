// Node's own TextDecoder reads Windows-1252 as Latin-1, and so loses "€".
import {
  getBOMEncoding,
  isomorphicDecode,
  isomorphicEncode,
  legacyHookDecode as decode,
} from "@exodus/bytes/encoding.js";
import { encodingNamed } from "./text-choices";

const WESTERN = "windows-1252";
/** What Windows and Excel save text as. More candidates would make more wrong guesses. */
const CANDIDATES = [
  ...[1250, 1251, 1252, 1253, 1255, 1256].map((page) => `windows-${page}`),
  ...["cp932", "gb18030", "big5", "cp949", "utf-16-le", "utf-16-be"],
];
/** From a few accents, the detector takes one Western file in six for something else. */
const WESTERN_ODDS = 2.5;
const SAMPLE_LENGTH = 20_000;

// These are for bytes that were made one character each.
const WORD_WITH_HIGH_BYTE = /[@-\x7f]{0,30}[\x80-\xff][@-\xff]*/g;
const UTF_8_OR_STRAY_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** As in "Wroc³aw", which is not Western at any odds. */
const SIGN_WITHIN_WORD = /[a-z][\x9f\xb3\xb9\xbe\xbf][a-z]/i;

/** The text without its byte order mark, and the encoding if that had to be guessed. */
export async function decodeText(
  bytes: Uint8Array,
  chosen?: string,
): Promise<{ text: string; guess?: string }> {
  const known = getBOMEncoding(bytes) ?? chosen;
  const text = decode(bytes, known ?? "utf-8");
  // UTF-8 is not left to the detector, which misses an accent far down in a file.
  if (known || !(text.includes("\ufffd") || text.includes("\0"))) return { text };

  const raw = isomorphicDecode(bytes);
  const start = Math.max(raw.search(/[\x80-\xff]/) - 30, 0);
  // Among digits and English, a few foreign words would go unnoticed.
  const words = raw.slice(start, start + 50 * SAMPLE_LENGTH).match(WORD_WITH_HIGH_BYTE) ?? [];
  const sample = (raw.includes("\0") ? raw : words.join(",")).slice(0, SAMPLE_LENGTH);
  if (isMostlyUtf8(sample)) return decodeMixed(raw);
  const guess = await detect(sample);
  return { text: decode(bytes, guess), guess };
}

async function detect(sample: string): Promise<string> {
  const { detectAll } = await import("jschardet");
  const found = detectAll(sample, { detectEncodings: CANDIDATES, minimumThreshold: 0 });
  const western = found.find(({ encoding }) => encoding?.toLowerCase() === WESTERN);
  const [{ encoding, confidence }] = found;
  const odds = SIGN_WITHIN_WORD.test(sample) ? 1 : WESTERN_ODDS;
  const isSure = confidence > odds * (western?.confidence ?? 0);
  return (isSure && encodingNamed(encoding ?? "")) || WESTERN;
}

function isMostlyUtf8(sample: string): boolean {
  const characters = sample.match(UTF_8_OR_STRAY_BYTE) ?? [];
  return characters.filter(({ length }) => length > 1).length > characters.length / 2;
}

/** Text that was pasted together can be UTF-8 with stray bytes of Windows-1252 in it. */
function decodeMixed(raw: string): { text: string; guess?: string } {
  let guess: string | undefined;
  const text = raw.replace(UTF_8_OR_STRAY_BYTE, (character) => {
    if (character.length === 1) guess = `utf-8 mixed with ${WESTERN}`;
    return decode(isomorphicEncode(character), character.length > 1 ? "utf-8" : WESTERN);
  });
  return { text, guess };
}
