// From cells to a fit, which may follow on from an earlier result in its numbers and names.
import type { Note } from "../common/notes";
import type { Steps } from "../common/progress";
import type { Numbering } from "../engine/numbering";
import { applying } from "./auto/decision";
import { decideMethod, keepingK } from "./auto/method";
import { requireShowable } from "./describe/walkthrough";
import type { Fit } from "./fit/fit";
import { fitTable } from "./fit/fit-table";
import type { ChosenFit } from "./fit/k-choice";
import { forecasting } from "./forecast";
import { prepareAsBefore } from "./model/as-before";
import { readModel } from "./model/model";
import { earlierClusters, guideForPins, type Previous } from "./model/previous";
import {
  matchingOrder,
  notesOnRefresh,
  refreshOf,
  withEarlierNames,
  type Refresh,
} from "./model/refresh";
import { prepareCells, type PreparedTable, type RunInput } from "./prepare/prepare-table";

export interface Run extends RunInput {
  /** The result to refresh. */
  previous?: Previous;
  /** The one that the user has before them, whose numbers and names any pins go by. */
  onShow?: Previous;
}

export interface FittedRun extends ChosenFit {
  input: PreparedTable;
  /** It took an earlier result's numbers, which its options alone would not give. */
  isRenumbered: boolean;
  /** Only with `previous`. `carry` gives the clusters their earlier names in place of the made ones. */
  refreshed?: { refresh: Refresh; notes: Note[]; carry: (made: string[]) => string[] };
}

export function* fitRun(run: Run): Steps<FittedRun> {
  const { previous, threads } = run;
  const read = yield* previous ? prepareAsBefore(run, previous) : prepareCells(run);
  requireShowable(read);
  const guide = previous ?? guideForPins(run.onShow, read);
  const steadied = applying(
    read,
    guide && keepingK(read.settings, readModel(guide.model).names.length),
  );
  const input = applying(steadied, yield* decideMethod(steadied));
  yield* forecasting(input);
  if (!guide) return { ...(yield* fitTable(input, { threads })), input, isRenumbered: false };

  const { settings, table, layout } = input;
  const earlier = yield* earlierClusters(guide, input);
  let isRenumbered = false;
  const numbering: Numbering = (labels, bySize) => {
    const order = matchingOrder(earlier)(labels, bySize);
    // Given centres keep their order, and other clusters go by size.
    const own = (settings.centroids ?? settings.startRows) ? [...bySize.keys()] : bySize;
    isRenumbered ||= order.some((label, place) => label !== own[place]);
    return order;
  };
  const naming = ({ clustering }: Fit, made: string[]): string[] =>
    withEarlierNames(made, earlier, refreshOf(earlier, clustering, table));
  const { fit, kChoice } = yield* fitTable(input, { threads, numbering, naming });
  if (!previous) return { fit, kChoice, input, isRenumbered };

  const refresh = refreshOf(earlier, fit.clustering, table);
  const notes = notesOnRefresh(earlier, refresh, layout.grouping ? "customer" : "row");
  const carry = (made: string[]): string[] =>
    fit.keptNames ? made : withEarlierNames(made, earlier, refresh);
  return { fit, kChoice, input, isRenumbered, refreshed: { refresh, notes, carry } };
}
