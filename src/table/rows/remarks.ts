import { cellAt } from "../cell-store";
import { Holds } from "../values/parsed-column";
import { filledIn, numbersIn, readAlike, textsIn, type Body } from "./body";
import { holdsYearsOverData } from "./header";

/** How a footnote begins; or a line that rules the table off. */
const REMARK =
  /^\s*([`=_~*]{3,}\s*$|[*†‡©¹²³#]+\s*\p{L}|\(?[\da-z]\)\s|\[\d+\]|n\s*=|(sources?|notes?|quelle|fuente|base|n\.?b\.?)\s*(:|$)|(exported|generated|printed|(last )?updated|data as of|as of|page \d)\b)/iu;

/** The rows that say the header again, as at the top of each printed page. */
export function repeatedHeaders(body: Body, rows: readonly number[], header: number): number[] {
  const { grid, measures, columns } = body;
  const headed = filledIn(grid, header, measures.length > 0 ? measures : columns);
  if (headed.length === 0) return [];
  // Rows of data may equal headings that are numbers, so their label has to agree too.
  const isTelling = textsIn(grid, header, headed).length > 0 || holdsYearsOverData(body, header);
  const compared = isTelling ? headed : columns;
  const { holds, numbers } = grid.parsed[headed[0]];
  const mayRepeat = (row: number): boolean =>
    holds[header] === Holds.Text ? holds[row] === Holds.Text : numbers[row] === numbers[header];
  return rows.filter((row) => mayRepeat(row) && readAlike(grid, [row, header], compared));
}

/** Footnotes, the headings of sections, and rows that hold only what stands beside the table. */
export function remarkRows(body: Body, rows: readonly number[], hasHeader: boolean): number[] {
  const { measures } = body;
  const isFull = (row: number): boolean => 2 * numbersIn(body, row) > measures.length;
  const judge = new RemarkJudge(body);
  const remarks: number[] = [];

  const mayBeFootnote = (row: number): boolean => !isFull(row) || judge.isMarked(row);
  let end = rows.length;
  while (measures.length > 0 && end > 0 && mayBeFootnote(rows[end - 1])) end--;
  let isBelowTable = false;
  let isAboveTable = !hasHeader && measures.length > 0;
  rows.forEach((row, at) => {
    if (at < end && isFull(row)) return void (isAboveTable = false);
    const isApart = at > 0 && hasBlankRow(body, rows[at - 1], row);
    isBelowTable ||= end > 0 && at >= end && isApart;
    if (!judge.isRemark(row, { isApart, isOutside: isBelowTable || isAboveTable })) return;
    remarks.push(row);
    isBelowTable ||= end > 0 && at >= end;
  });
  return remarks;
}

/** Tells a remark from a row of data whose numbers are missing, which keeps its place. */
class RemarkJudge {
  private readonly longestLabel = new Map<number, { length: number; words: number }>();

  constructor(private readonly body: Body) {}

  isMarked(row: number): boolean {
    const { grid, columns } = this.body;
    const filled = filledIn(grid, row, columns);
    return filled.length <= 2 && REMARK.test(String(cellAt(grid.cells, row, filled[0]) ?? ""));
  }

  isRemark(row: number, place: { isApart: boolean; isOutside: boolean }): boolean {
    const { grid, columns, measures } = this.body;
    const filled = filledIn(grid, row, columns);
    if (filled.length === 0) return measures.length > 0;
    if (grid.parsed[filled[0]].holds[row] !== Holds.Text) return false;

    const numbers = numbersIn(this.body, row);
    if (this.isMarked(row) && (numbers === 0 || place.isOutside)) return true;
    if (measures.length === 0) return false;
    if (place.isOutside && filled.length <= Math.max(columns.length / 2, 1)) {
      return columns.length > 1 || place.isApart;
    }
    if (filled.length > 1) return false;
    const [column] = filled;
    if (measures.includes(column) && columns.length > 1) return true;
    return (place.isApart && measures.length > 1) || this.isSentence(row, column);
  }

  /** Longer, and of more words, than the labels of the rows that do have numbers. */
  private isSentence(row: number, column: number): boolean {
    const { grid, sample } = this.body;
    const sizeOf = (at: number): { length: number; words: number } => {
      const text = String(cellAt(grid.cells, at, column) ?? "").trim();
      return { length: text.length, words: text.split(/\s+/).length };
    };
    let longest = this.longestLabel.get(column);
    if (!longest) {
      const sizes = sample.filter((at) => numbersIn(this.body, at) > 0).map(sizeOf);
      longest = {
        length: Math.max(...sizes.map(({ length }) => length)),
        words: Math.max(...sizes.map(({ words }) => words), 2),
      };
      this.longestLabel.set(column, longest);
    }
    const { length, words } = sizeOf(row);
    return length > longest.length && words > longest.words;
  }
}

function hasBlankRow({ grid, columns }: Body, above: number, below: number): boolean {
  for (let row = above + 1; row < below; row++) {
    if (filledIn(grid, row, columns).length === 0) return true;
  }
  return false;
}
