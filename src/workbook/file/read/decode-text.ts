const SAMPLE_LENGTH = 4096;
const MOST_CONTROL_CHARACTERS = 0.05;

/** Bytes 0x80 to 0x9F of Windows-1252, which Node 20 decodes as if they were Latin-1. */
const WINDOWS_1252_EXTRAS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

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
    return new TextDecoder("windows-1252")
      .decode(bytes)
      .replace(/[\u0080-\u009f]/g, (code) => WINDOWS_1252_EXTRAS[code.charCodeAt(0) - 0x80]);
  }
}

/** Text may hold a stray control character, but not many, and never a zero. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/(?![\t\n\r])\p{Control}/gu)?.length ?? 0;
  return text.includes("\0") || controls > 1 + sample.length * MOST_CONTROL_CHARACTERS;
}
