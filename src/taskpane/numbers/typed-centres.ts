import type { Cells } from "../../table/cells";
import { keptCell } from "./typed";

/** Values in brackets, after any name: "A1(2, 10)", "c1 = [2, 10]" or "Centre 2: (5, 8)". */
const POINT = /(?:\p{L}[^()[\]{},;\t\n]*)?[([{]([^()[\]{}\n]+)[)\]}]/gu;
/** What may stand between and around points, such as the brackets of a list of them. A tab parts cells. */
const FILLING = /^[ \r\n,;.()[\]{}]*$/;
const BRACKETED = /^\s*\(([^()]+)\)\s*$/;

/** Starting centres as they are typed or pasted: each on a line, or each in brackets. */
export function typedCentres(typed = ""): Cells | undefined {
  if (typed.trim() === "") return undefined;
  // A textbook prints a longer minus sign than a keyboard has.
  const text = typed.replace(/[−–](?=\d)/g, "-");
  const lines = pointsIn(text) ?? text.split(/\r?\n/);
  // Cells pasted from a sheet have tabs between them; typed ones have semicolons or commas.
  const separator = ["\t", ";"].find((one) => lines.some((line) => line.includes(one))) ?? ",";
  return lines.map((line) => line.split(separator).map(cellOf));
}

/** What is inside each pair of brackets. Null unless the text is nothing but points. */
function pointsIn(text: string): string[] | null {
  const points = [...text.matchAll(POINT)];
  const isAllPoints = FILLING.test(text.replace(POINT, ""));
  const isAllAmounts = points.every(([point]) => negativeIn(point) !== null);
  return isAllPoints && !isAllAmounts ? points.map(([, values]) => values) : null;
}

function cellOf(text: string): string {
  return negativeIn(text) ?? keptCell(text);
}

/** Accounts write -5 as "(5)". */
function negativeIn(text: string): string | null {
  const amount = keptCell(BRACKETED.exec(text)?.[1] ?? "").trim();
  return /^\d*\.?\d+$/.test(amount) ? `-${amount}` : null;
}
