// Text such as "-12.50" or "12,5" fills whole files. Its digits as a whole number and one byte, its
// form, give both its value and the very text again.

export interface ScannedDecimal {
  digits: number;
  form: number;
}

/** A form is the count of decimals, with these flags. */
const [HAS_COMMA, HAS_MINUS] = [16, 32];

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

  const isComma = signAt >= 0 && text.charCodeAt(signAt) === COMMA;
  into.digits = digits;
  into.form = decimals + (isComma ? HAS_COMMA : 0) + (start > 0 ? HAS_MINUS : 0);
  return true;
}

export function decimalText(digits: number, form: number): string {
  const decimals = decimalsOf(form);
  const all = String(digits).padStart(decimals + 1, "0");
  const sign = hasComma(form) ? "," : ".";
  const text = decimals === 0 ? all : all.slice(0, -decimals) + sign + all.slice(-decimals);
  return form & HAS_MINUS ? `-${text}` : text;
}

/** With `decimals` 0, its sign is read as one between thousands. */
export function decimalValue(digits: number, form: number, decimals = decimalsOf(form)): number {
  const size = digits / POWERS_OF_TEN[decimals];
  return form & HAS_MINUS ? -size : size;
}

export function decimalsOf(form: number): number {
  return form & (HAS_COMMA - 1);
}

export function hasComma(form: number): boolean {
  return (form & HAS_COMMA) !== 0;
}
