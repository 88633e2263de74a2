export type Decimal = "point" | "comma";

/** What text such as "1,5", "$1,200" or "(12%)" means under each decimal sign; NaN for nothing. */
export interface Amount extends Record<Decimal, number> {
  /** The currency or "%"; empty for neither. */
  unit: string;
}

const CODES =
  "USD|EUR|GBP|CHF|JPY|CNY|RMB|CAD|AUD|NZD|INR|BRL|MXN|ZAR|SEK|NOK|DKK|PLN|CZK|HUF|RUB|TRY|KRW|HKD|SGD";
export const CURRENCY = `[A-Z]{0,2}\\p{Sc}|${CODES}|kr\\.?|zł|Kč|Ft|Fr\\.|Rs\\.?|円|元`;
const AMOUNT = new RegExp(
  `^(?<before>[-+(\\s]*)(?<leading>${CURRENCY})?(?<within>[-+(\\s]*)` +
    `(?<digits>[.,]?\\d(?:[\\d.,'’\\s]*\\d)?(?:[eE][-+]?\\d+)?)` +
    `\\s*(?<closing>\\)?)\\s*(?<trailing>%|${CURRENCY})?(?<after>[-)\\s]*)$`,
  "u",
);

const ACCOUNTING_ZERO = /^(\p{Sc}\s*[-–—]|[-–—]\s*\p{Sc})$/u;
/** A price with no cents, as in 774,- and Fr. 774.– */
const NO_CENTS = /(?<=\d[.,])--?(?![\d-])/;

/** Groups of three, or the Indian 12,34,567. */
const WHOLE_PART = String.raw`\d*|[1-9]\d{0,2}(?<group>[GROUP'’\s])(?:\d{3}\k<group>)*\d{3}|[1-9]\d?(?:GROUP\d\d)+GROUP\d{3}`;
const digitsWith = (group: string, decimal: string): RegExp =>
  new RegExp(`^(${WHOLE_PART.replaceAll("GROUP", group)})(?:${decimal}(\\d+))?(?:e(.+))?$`, "i");
const DIGITS = { point: digitsWith(",", "\\."), comma: digitsWith("\\.", ",") };

/** Null for text that is no number under either sign. */
export function readAmount(text: string): Amount | null {
  if (ACCOUNTING_ZERO.test(text)) return { point: 0, comma: 0, unit: text.replace(/\P{Sc}/gu, "") };
  if (!/\d/.test(text)) return null;
  const parts = AMOUNT.exec(text.replace(/[−–—]/g, "-").replace(NO_CENTS, "00"))?.groups;
  if (!parts || (parts.leading && parts.trailing)) return null;
  const unit = parts.leading ?? parts.trailing ?? "";
  const signs = (parts.before + parts.within + parts.closing + parts.after).replace(/\s/g, "");
  if (!["", "+", "-", "()"].includes(signs)) return null;

  const sign = signs === "-" || signs === "()" ? -1 : 1;
  const [point, comma] = [DIGITS.point, DIGITS.comma].map(
    (shape) => sign * magnitude(shape.exec(parts.digits), unit),
  );
  if (Number.isNaN(point) && Number.isNaN(comma)) return null;
  // Dollars and pounds have no third decimal after a comma.
  const isGrouped = ["$", "£"].includes(parts.leading) && Math.abs(point) > Math.abs(comma);
  return { point, comma: isGrouped ? NaN : comma, unit };
}

function magnitude(digits: RegExpExecArray | null, unit: string): number {
  if (!digits) return NaN;
  const [, whole, , fraction = "0", exponent = "0"] = digits;
  const plain = `${whole.replace(/\D/g, "") || 0}.${fraction}`;
  // Dividing by 100 would make 57.7% 0.5770000000000001.
  return Number(unit === "%" ? `${plain}e${Number(exponent) - 2}` : `${plain}e${exponent}`);
}
