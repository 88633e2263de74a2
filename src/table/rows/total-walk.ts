import { Holds } from "../values/parsed-column";
import type { Body } from "./body";
import { CREDIT, creditFor, evidenceFor, toleranceFor } from "./total-evidence";
import { judge, type Verdict } from "./total-verdict";
import type { Label, Labels } from "./total-words";

/** A block of totals and statistics under a table is no longer than this. */
const FOOT_ROWS = 20;
/** How many earlier groups a higher total may reach back over. */
const MOST_GROUPS = 1_000;
/** Any row between two others is near their mean. */
const FEWEST_AVERAGED = 3;
/** Closer looks that lead nowhere end the search amid the rows; each that leads on earns more. */
const LOOKS = { atFirst: 2_000, earned: 2, rowsInOne: 1_000 };

export interface Found {
  row: number;
  /** How many rows it sums up. */
  members: number;
  lacksLabel: boolean;
  /** Of its values alone. */
  digits: number;
  evidence: number;
  verdict: Verdict;
}

/** A place among the rows of data, and the columns' sums up to there. */
interface Mark {
  at: number;
  sums: Float64Array;
}

/** One pass over the rows with running sums, so that only a likely total costs a closer look. */
export class TotalWalk {
  private readonly columns: Float64Array[];
  /** The rows so far that are not totals, up to `here`. */
  private readonly data: Int32Array;
  private readonly here: Mark;
  /** The top, and the place after each total. */
  private readonly starts: Mark[];
  private readonly afterGap: Mark;
  /** A stale subtotal must not hide those that follow it. */
  private readonly afterLabel: Mark;
  /** Where in `rows` the labelled ones at the end begin. */
  private readonly foot: number;
  private readonly aboveFoot: Mark;
  private unlabelled: number | undefined;
  private looksLeft = LOOKS.atFirst;

  constructor(
    private readonly body: Body,
    private readonly rows: readonly number[],
    private readonly labels: Labels,
  ) {
    this.columns = body.measures.map((column) => body.grid.parsed[column].numbers);
    this.data = new Int32Array(rows.length);
    this.here = { at: 0, sums: new Float64Array(this.columns.length) };
    this.starts = [this.mark()];
    [this.afterGap, this.afterLabel, this.aboveFoot] = [this.mark(), this.mark(), this.mark()];
    this.foot = rows.length - footLength(rows, labels);
  }

  /** Takes the rows that are certain for totals or, in hope of a family, all that may be. */
  find(takes: "certain" | "possible"): Found[] {
    const { rows, columns, here, labels } = this;
    const totals: Found[] = [];
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      const label = labels.size > 0 ? labels.get(row) : undefined;
      if (at === this.foot) this.moveHere(this.aboveFoot);
      const found = this.bestClaim(at, label);
      // Where subtotals have words, a row without one does not belong to their family.
      const mayBelong = label !== undefined || labels.size < 2 || at === rows.length - 1;
      if (found && (isCertain(found) || (takes === "possible" && mayBelong))) {
        this.looksLeft += LOOKS.earned;
        if (isCertain(found) && at >= this.foot - 1) return [...totals, ...this.footOf(found, at)];
        totals.push(found);
        if (this.starts[this.starts.length - 1].at < here.at) this.starts.push(this.mark());
        continue;
      }
      if (at > 0 && Math.abs(row - rows[at - 1]) > 1) this.moveHere(this.afterGap);
      this.data[here.at++] = row;
      for (let j = 0; j < columns.length; j++) here.sums[j] += columns[j][row] || 0;
      if (label) this.moveHere(this.afterLabel);
    }
    return totals;
  }

  /** The labelled rows under a total are totals too, and so are those above that it leaves out. */
  private footOf(total: Found, at: number): Found[] {
    const { rows, here, aboveFoot } = this;
    const skipsFoot = at > this.foot && total.members === aboveFoot.at;
    const above = skipsFoot ? this.data.subarray(aboveFoot.at, here.at) : [];
    const others = [...above, ...rows.slice(at + 1)];
    return [total, ...others.map((row) => ({ ...total, row, digits: 0, evidence: 0 }))];
  }

  private bestClaim(at: number, label: Label | undefined): Found | null {
    const { starts, here, afterGap, afterLabel, aboveFoot } = this;
    const latest = starts[starts.length - 1];
    const closes = at >= this.foot - 1;
    if ((this.looksLeft <= 0 && !closes) || (label && !this.mayStandAt(at, label))) return null;

    let found: Found | null = null;
    if (latest.at > 0 || !closes) found = this.claim(at, label, latest, here, 1);
    if (afterGap.at > latest.at) found = better(found, this.claim(at, label, afterGap, here, 2));
    if (label && afterLabel.at > latest.at)
      found = better(found, this.claim(at, label, afterLabel, here, 2));

    // A total of several groups follows the total of the last one.
    const reach = latest.at === here.at ? Math.min(starts.length - 2, MOST_GROUPS) : 0;
    for (let back = 1; back <= reach && found?.verdict !== "certain"; back++) {
      const start = starts[starts.length - 1 - back];
      found = better(found, this.claim(at, label, start, here, back));
      if (this.overshoots(this.rows[at], start)) break;
    }
    if (closes || (latest.at > 0 && (label || latest.at === here.at)))
      found = better(found, this.claim(at, label, starts[0], here, 1));
    if (at > this.foot && aboveFoot.at < here.at)
      found = better(found, this.claim(at, label, starts[0], aboveFoot, 1));
    return found;
  }

  /** `groups` is how many were as likely as the one from `start` to `end`. */
  private claim(
    at: number,
    label: Label | undefined,
    start: Mark,
    end: Mark,
    groups: number,
  ): Found | null {
    const row = this.rows[at];
    const count = end.at - start.at;
    if (count < (label?.statistic === "sum" ? 1 : 2)) return null;
    const isFinal = at >= this.foot - 1 && start.at === 0;
    // Other statistics have no running figure, so they are tried only where they usually stand.
    const maySummarise = isFinal || (label !== undefined && this.isOwnGroup(start, label));
    if (!maySummarise && !this.mayAddUp(row, label, start)) return null;

    const members = this.data.subarray(start.at, end.at);
    const shown = evidenceFor({ row, members, statistic: label?.statistic }, this.columns);
    const lacksLabel = !label && this.lacksLabel(row);
    const judged =
      shown &&
      judge(shown, {
        label,
        credit: label ? creditFor(label) : lacksLabel ? CREDIT.noLabel / this.countUnlabelled() : 0,
        lacksLabel,
        isFinal,
        maySummarise: maySummarise && count >= FEWEST_AVERAGED,
        tries: isFinal
          ? this.triesInFoot(label)
          : groups * (label ? this.labels.size : this.rows.length),
      });
    if (judged) return { ...judged, row, members: count, lacksLabel, digits: shown.digits };
    this.looksLeft -= 1 + count / LOOKS.rowsInOne;
    return null;
  }

  /** A table may well end in several firms called Total something. */
  private triesInFoot(label: Label | undefined): number {
    return label && label.form !== "bare" ? Math.max(this.rows.length - this.foot, 1) : 1;
  }

  /** With a label, one column that adds up is worth a look; without, a third of them are needed. */
  private mayAddUp(row: number, label: Label | undefined, start: Mark): boolean {
    const { columns, here } = this;
    const tolerance = toleranceFor(label?.statistic);
    let spareMisses = label ? columns.length : (2 * columns.length) / 3;
    for (let j = 0; j < columns.length; j++) {
      const value = columns[j][row];
      const miss = Math.abs(value - (here.sums[j] - start.sums[j]));
      if (value !== 0 && miss <= tolerance * Math.abs(value)) return true;
      if (miss > 0 && --spareMisses < 0) break;
    }
    return false;
  }

  /** The rows since the last labelled one, if its own label says more than a category does. */
  private isOwnGroup(start: Mark, { form, statistic, copies }: Label): boolean {
    const { starts, here } = this;
    const latest = starts[starts.length - (starts[starts.length - 1].at === here.at ? 2 : 1)];
    const isCategory = copies > 1 && form !== "bare" && statistic === "sum";
    return !isCategory && start.at === Math.max(latest.at, this.afterLabel.at);
  }

  /** The rows since `start` add up to far more than the row, so more of them will not help. */
  private overshoots(row: number, start: Mark): boolean {
    const { columns, here } = this;
    return columns.every(
      (numbers, j) => !(Math.abs(here.sums[j] - start.sums[j]) < 2 * Math.abs(numbers[row])),
    );
  }

  /** Someone called Max may have the highest score, so such a row needs company, or a gap above. */
  private mayStandAt(at: number, { statistic }: Label): boolean {
    if (statistic === "sum" || statistic === "mean") return true;
    const { rows, labels } = this;
    const isCompany = (row: number): boolean =>
      labels.get(row)?.form === "bare" && labels.get(row)?.statistic !== statistic;
    const isApart = Math.abs(rows[at] - rows[at - 1]) > 1;
    return at >= this.foot && (isApart || rows.slice(this.foot).some(isCompany));
  }

  private lacksLabel(row: number): boolean {
    const { grid, columns } = this.body;
    return grid.parsed[columns[0]].holds[row] === Holds.Blank;
  }

  private countUnlabelled(): number {
    return (this.unlabelled ??= this.rows.filter((row) => this.lacksLabel(row)).length);
  }

  private mark(): Mark {
    return { at: this.here.at, sums: this.here.sums.slice() };
  }

  private moveHere(mark: Mark): void {
    mark.at = this.here.at;
    mark.sums.set(this.here.sums);
  }
}

/** The labelled rows at the end, as long as each says something else: a category repeats. */
function footLength(rows: readonly number[], labels: Labels): number {
  const texts = new Set<string>();
  for (const row of rows.slice(-FOOT_ROWS).reverse()) {
    const text = labels.get(row)?.text;
    if (text === undefined || texts.has(text)) break;
    texts.add(text);
  }
  return texts.size;
}

export function isCertain({ verdict }: Found): boolean {
  return verdict === "certain";
}

function better(a: Found | null, b: Found | null): Found | null {
  if (!a || !b) return a ?? b;
  return (isCertain(a) === isCertain(b) ? b.evidence > a.evidence : isCertain(b)) ? b : a;
}
