import { hasGaps } from "../../common/matrix";
import { keptLabels } from "../../table/read-table";
import type { ClusteredTable } from "../fit/clustered-table";

export interface Member {
  label: string;
  /** On the sheet. */
  rowNumber: number;
}

/** The row nearest to each centroid, if it has any. Ties go by label, so that sorting the sheet changes nothing. */
export function typicalMembers(clustered: ClusteredTable): (Member | null)[] {
  const { layout, table, prepared, fit, labels } = clustered;
  const [{ pointOf }, { costs }] = [prepared.points, clustered.partition];
  const names = keptLabels(table);
  // A row with gaps is near only for want of values.
  const mayHaveGaps = hasGaps(table.matrix);
  const { values, columns } = table.matrix;
  const gapsIn = (row: number): number => {
    let gaps = 0;
    for (let j = 0; mayHaveGaps && j < columns; j++)
      gaps += Number(Number.isNaN(values[row * columns + j]));
    return gaps;
  };
  const order = (a: number, b: number): number =>
    gapsIn(a) - gapsIn(b) ||
    costs[pointOf[a]] - costs[pointOf[b]] ||
    (names[a] < names[b] ? -1 : 1);

  const nearest = fit.summary.sizes.map(() => -1);
  labels.forEach((label, row) => {
    if (nearest[label] < 0 || order(row, nearest[label]) < 0) nearest[label] = row;
  });
  return nearest.map((row) =>
    row < 0
      ? null
      : {
          label: names[row],
          rowNumber: layout.grid.rowNumber(table.gridRows[row]),
        },
  );
}
