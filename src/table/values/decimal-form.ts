// Text such as "-12.50" or "12,5" fills whole files. It is a number and a byte, its form, from which
// the very text can be written again.

/** Its number is what it means if its sign is a decimal one. */
export interface ScannedDecimal {
  number: number;
  form: number;
}

/** A form is the count of decimals, with this added for a comma. */
const HAS_COMMA = 32;

const [COMMA, MINUS, POINT, ZERO] = [",", "-", ".", "0"].map((sign) => sign.charCodeAt(0));
/** So many digits are a whole number without rounding, which one division then rounds correctly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** False for any text that `decimalText` would not give back. It fills `into`, to make no garbage. */
export function scanDecimal(text: string, into: ScannedDecimal): boolean {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let signAt = -1;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
    else if ((code === POINT || code === COMMA) && signAt < 0) signAt = at;
    else return false;
  }
  const whole = (signAt < 0 ? text.length : signAt) - start;
  const decimals = signAt < 0 ? 0 : text.length - signAt - 1;
  if (whole === 0 || signAt === text.length - 1) return false;
  if (whole > 1 && text.charCodeAt(start) === ZERO) return false;
  if (whole + decimals > EXACT_DIGITS) return false;

  into.number = (start > 0 ? -digits : digits) / POWERS_OF_TEN[decimals];
  into.form = decimals + (signAt >= 0 && text.charCodeAt(signAt) === COMMA ? HAS_COMMA : 0);
  return true;
}

export function decimalText(number: number, form: number): string {
  const text = Object.is(number, -0)
    ? `-${number.toFixed(decimalsOf(form))}`
    : number.toFixed(decimalsOf(form));
  return hasComma(form) ? text.replace(".", ",") : text;
}

export function decimalsOf(form: number): number {
  return form % HAS_COMMA;
}

export function hasComma(form: number): boolean {
  return (form & HAS_COMMA) !== 0;
}
