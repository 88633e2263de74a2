const PIECE_BYTES = 1 << 19;
/** UTF-8 takes no more for one unit of a string. */
const MOST_BYTES_PER_UNIT = 3;
const [MINUS, POINT, ZERO] = Array.from("-.0", (character) => character.charCodeAt(0));
const LAST_ASCII = 127;

/** A number with no more decimals than these, and below `PLAIN_BELOW`, has at most 15 digits. */
const PLAIN_SCALE = 1e6;
const PLAIN_BELOW = 1e9;
const LONGEST_PLAIN = "-123456789.123456".length;

const encoder = new TextEncoder();

/** Gathers XML as pieces of UTF-8. Joined strings would each be garbage to collect. */
export class XmlBytes {
  private bytes = new Uint8Array(PIECE_BYTES);
  private length = 0;

  get isFull(): boolean {
    return this.length >= PIECE_BYTES;
  }

  /** All that was added since the last time. */
  take(): Uint8Array {
    const piece = this.bytes.slice(0, this.length);
    this.length = 0;
    return piece;
  }

  add(xml: string): this {
    const bytes = this.withRoom(MOST_BYTES_PER_UNIT * xml.length);
    const start = this.length;
    for (let at = 0; at < xml.length; at++) {
      const code = xml.charCodeAt(at);
      if (code > LAST_ASCII) {
        this.length += encoder.encodeInto(xml, bytes.subarray(start)).written;
        return this;
      }
      bytes[start + at] = code;
    }
    this.length += xml.length;
    return this;
  }

  /** A finite number, exactly as `String` spells it. A short one needs no string. */
  addNumber(value: number): this {
    const size = Math.abs(value);
    const scaled = Math.round(size * PLAIN_SCALE);
    const isLong = size >= PLAIN_BELOW || scaled / PLAIN_SCALE !== size;
    // `String` would leave each in a cache, and take twice as long.
    if (isLong) return this.add(JSON.stringify(value));
    const bytes = this.withRoom(LONGEST_PLAIN);
    const whole = size | 0;
    const fraction = (scaled - whole * PLAIN_SCALE) | 0;
    if (value < 0) bytes[this.length++] = MINUS;
    this.addDigits(whole);
    if (fraction === 0) return this;
    // The point takes the place of a leading 1, which keeps the zeros that follow it.
    const point = this.length;
    this.addDigits(PLAIN_SCALE + fraction);
    bytes[point] = POINT;
    while (bytes[this.length - 1] === ZERO) this.length--;
    return this;
  }

  private addDigits(whole: number): void {
    const { bytes, length: start } = this;
    let end = start + 1;
    for (let power = 10; power <= whole; power *= 10) end++;
    for (let at = end - 1, rest = whole; at >= start; at--, rest = (rest / 10) | 0) {
      bytes[at] = ZERO + (rest % 10);
    }
    this.length = end;
  }

  private withRoom(more: number): Uint8Array {
    if (this.length + more <= this.bytes.length) return this.bytes;
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.bytes);
    return (this.bytes = larger);
  }
}
