import { Holds } from "../values/parsed-column";
import type { Body } from "./body";
import { ENOUGH, evidenceFor, LABELLED_TOLERANCE } from "./total-evidence";
import type { Statistic } from "./total-words";

/** A block of statistics under a table is no longer than this. */
const FOOT_ROWS = 10;
const MOST_AVERAGED = 1_000;
/** How many earlier groups a higher total may reach back over. */
const MOST_GROUPS = 1_000;

export interface Found {
  row: number;
  evidence: number;
  isCertain: boolean;
}

/** Where a group may begin: a place in the walk, and the columns' sums up to there. */
interface Start {
  at: number;
  sums: Float64Array;
}

/** One pass over the rows with running sums, so that only a likely total costs a closer look. */
export class TotalWalk {
  private readonly columns: Float64Array[];
  private readonly sums: Float64Array;
  /** The top, and the place after each total. */
  private readonly starts: Start[];
  private readonly afterGap: Start;
  private readonly totals = new Map<number, Found>();

  constructor(
    private readonly body: Body,
    private readonly rows: readonly number[],
    private readonly labels: Map<number, Statistic>,
  ) {
    this.columns = body.measures.map((column) => body.grid.parsed[column].numbers);
    this.sums = new Float64Array(this.columns.length);
    this.starts = [this.startAt(0)];
    this.afterGap = this.startAt(0);
  }

  /** Takes the rows that are certain for totals, and those with at least this much evidence. */
  find(least: number): Found[] {
    const { rows, columns, sums, labels } = this;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      const found = at > 0 ? this.bestClaim(at) : null;
      if (found && (found.isCertain || found.evidence >= least)) {
        this.totals.set(row, found);
        this.starts.push(this.startAt(at + 1));
        continue;
      }
      if (at > 0 && Math.abs(row - rows[at - 1]) > 1) {
        this.afterGap.at = at;
        this.afterGap.sums.set(sums);
      }
      for (let j = 0; j < columns.length; j++) sums[j] += columns[j][row] || 0;
      // A stale subtotal must not hide those that follow it.
      if (labels.size > 0 && labels.get(row) === "sum") this.starts.push(this.startAt(at + 1));
    }
    return [...this.totals.values()];
  }

  private bestClaim(at: number): Found | null {
    const { starts, afterGap } = this;
    const latest = starts[starts.length - 1];
    const statistic = this.labels.size > 0 ? this.labels.get(this.rows[at]) : undefined;
    let found = this.claim(at, latest, statistic);
    if (afterGap.at > latest.at) found = better(found, this.claim(at, afterGap, statistic));
    if (starts.length === 1) return found;

    // A total of several groups follows the total of the last one.
    const reach = latest.at === at || statistic ? MOST_GROUPS : 1;
    for (let back = 2; back <= reach && back < starts.length && !found?.isCertain; back++) {
      found = better(found, this.claim(at, starts[starts.length - back], statistic));
    }
    return found?.isCertain ? found : better(found, this.claim(at, starts[0], statistic));
  }

  private claim(at: number, start: Start, statistic: Statistic | undefined): Found | null {
    const { rows, totals } = this;
    const row = rows[at];
    const isLast = at === rows.length - 1;
    if (
      start.at === at ||
      !(this.mayAddUp(row, start, statistic) || this.maySummarise(at, start, statistic))
    ) {
      return null;
    }
    const members = rows.slice(start.at, at).filter((member) => !totals.has(member));
    if (members.length < (statistic === "sum" ? 1 : 2)) return null;

    const lacksLabel = this.lacksLabel(row);
    const evidence = evidenceFor({ row, members, statistic, lacksLabel, isLast }, this.columns);
    const enough = statistic || isLast ? ENOUGH.labelledOrLast : ENOUGH.amidRows;
    if (statistic && evidence < enough) return null;
    return evidence > 0 ? { row, evidence, isCertain: evidence >= enough } : null;
  }

  /** With a label, one column that adds up is worth a look; without, a third of them are needed. */
  private mayAddUp(row: number, start: Start, statistic: Statistic | undefined): boolean {
    const { columns, sums } = this;
    const tolerance = statistic ? LABELLED_TOLERANCE : 1e-3;
    let spareMisses = statistic ? columns.length : (2 * columns.length) / 3;
    for (let j = 0; j < columns.length; j++) {
      const value = columns[j][row];
      const miss = Math.abs(value - (sums[j] - start.sums[j]));
      if (value !== 0 && miss <= tolerance * Math.abs(value)) return true;
      if (miss > 0 && --spareMisses < 0) break;
    }
    return false;
  }

  /** Other statistics have no running figure, so they are tried only where they usually stand. */
  private maySummarise(at: number, start: Start, statistic: Statistic | undefined): boolean {
    const { rows, starts } = this;
    if (!statistic) return at === rows.length - 1 && start.at === 0 && this.lacksLabel(rows[at]);
    if (start.at === 0 && this.isInFoot(at, statistic)) return true;
    return (
      statistic === "mean" && start === starts[starts.length - 1] && at - start.at <= MOST_AVERAGED
    );
  }

  /** Someone called Max may have the highest score, so such a row needs company, or a gap above. */
  private isInFoot(at: number, statistic: Statistic): boolean {
    const { rows, labels } = this;
    if (at < rows.length - FOOT_ROWS || !rows.slice(at).every((row) => labels.has(row)))
      return false;
    const isApart = rows[at] - rows[at - 1] > 1;
    const hasCompany = at < rows.length - 1 || labels.has(rows[at - 1]);
    return statistic === "sum" || statistic === "mean" || isApart || hasCompany;
  }

  private lacksLabel(row: number): boolean {
    const { grid, columns } = this.body;
    return grid.parsed[columns[0]].holds[row] === Holds.Blank;
  }

  private startAt(at: number): Start {
    return { at, sums: this.sums.slice() };
  }
}

function better(a: Found | null, b: Found | null): Found | null {
  return b && (!a || b.evidence > a.evidence) ? b : a;
}
