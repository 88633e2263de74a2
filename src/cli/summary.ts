import type { Note } from "../common/notes";
import { wrap } from "../common/wording";
import type { TableColumn } from "../report/plan/sheet-plan";
import { shownText } from "../report/style/number-formats";

const LINE_WIDTH = 98;

/** The top of the result sheet, as text. */
export function summary(
  source: string,
  tables: TableColumn[][],
  notes: readonly Note[],
  remark = "",
): string {
  const noteLines = notes.flatMap(({ message }) =>
    wrap(message, LINE_WIDTH).map((line, index) => `${index === 0 ? "-" : " "} ${line}`),
  );
  const blocks = [
    [`Source: ${source}`],
    ...tables.map(tableLines),
    wrap(remark, LINE_WIDTH),
    noteLines,
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.map(printable).join("\n")}\n`)
    .join("\n");
}

/** A user's text must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Control}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, " ");
}

function tableLines(columns: TableColumn[]): string[] {
  const padded = columns.map(({ heading, values, numberFormat, align }) => {
    const texts = [heading, ...values.map((value) => shownText(value, numberFormat).trim())];
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    return texts.map((text) => (align === "right" ? text.padStart(width) : text.padEnd(width)));
  });
  return padded[0].map((_, row) => padded.map((texts) => texts[row]).join("  "));
}
