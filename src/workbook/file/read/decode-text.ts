const SAMPLE_LENGTH = 4096;
const MOST_CONTROL_CHARACTERS = 0.05;

/** Bytes 0x80 to 0x9F of Windows-1252, in which alone it differs from Latin-1. */
const WINDOWS_1252_EXTRAS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** Bytes, read as Latin-1, that have the form of one UTF-8 character. */
const UTF_8_CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/;
/** The UTF-8 of Western letters and punctuation, such as "Ã©" and "â€™", which nobody types. */
const SURELY_UTF_8 = /[\xc2\xc3][\xa0-\xbf]|\xe2[\x80\x82][\x80-\xbf]/;
const BYTES_PER_CALL = 8192;
const UTF_8 = new TextDecoder();

/** Ctrl-Z, with which old DOS programs end a file. */
const END_OF_FILE = "\u001a";

/** Reads UTF-8, UTF-16 or Windows-1252, without the byte order mark. Null for binary data. */
export function decodeText(bytes: Uint8Array): string | null {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  const text = encoding ? new TextDecoder(encoding).decode(bytes) : decodeSingleBytes(bytes);
  if (isBinary(text)) return null;
  return text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text;
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return undefined;
}

/** Digits, delimiters and Latin letters all have a high byte of zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const mostlyZeroAt = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  if (mostlyZeroAt(1)) return "utf-16le";
  return mostlyZeroAt(0) ? "utf-16be" : undefined;
}

function decodeSingleBytes(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const text = asLatin1(bytes);
    // Text that was pasted together can be UTF-8 with stray bytes of Windows-1252 in it.
    const special = SURELY_UTF_8.test(text) ? `${UTF_8_CHARACTER.source}|` : "";
    return text.replace(new RegExp(`${special}[\\x80-\\x9f]`, "g"), decodeCharacter);
  }
}

function asLatin1(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    text += String.fromCharCode(...bytes.subarray(start, start + BYTES_PER_CALL));
  }
  return text;
}

function decodeCharacter(latin1: string): string {
  const bytes = Uint8Array.from(latin1, (byte) => byte.charCodeAt(0));
  return bytes.length > 1 ? UTF_8.decode(bytes) : WINDOWS_1252_EXTRAS[bytes[0] - 0x80];
}

/** Text may hold a stray control character, but not many, and never a zero. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/(?![\t\n\r])\p{Control}/gu)?.length ?? 0;
  return text.includes("\0") || controls > 1 + sample.length * MOST_CONTROL_CHARACTERS;
}
