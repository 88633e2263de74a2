import { emptyMatrix, type Matrix } from "../../common/matrix";
import { orInPane, Refusal, say } from "../../common/message";
import type { Steps } from "../../common/progress";
import { shorten } from "../../common/wording";
import type { FitConfig } from "../../engine/cluster-points";
import { Incomparable } from "../../engine/trees/tree";
import { columnNamed } from "../../table/columns/column-reference";
import { isNumeric } from "../../table/columns/columns";
import type { Table } from "../../table/read-table";
import { depotNames, describeClusters, withOwnNames } from "../describe/names/cluster-names";
import { usedContrasts } from "../describe/profile";
import { withoutPins } from "../prepare/prepared";
import type { PreparedTable } from "../prepare/prepare-table";
import { centresOnRows, readStartingCentres } from "../prepare/starting-centres";
import { clusteredTable } from "./clustered-table";
import type { Fit } from "./fit";
import { fitChoosingK, type ChosenFit } from "./k-choice";
import { fitWithPins } from "./pinned-fit";

interface FitContext extends Pick<FitConfig, "threads" | "numbering"> {
  /** What the clusters of a fit are called, where that is not as their names were made. */
  naming?: (fit: Fit, made: string[]) => string[];
}

const LONGEST_ROW_LIST = 200;

export function* fitTable(
  input: PreparedTable,
  { threads, numbering, naming = (_, made) => made }: FitContext,
): Steps<ChosenFit> {
  const { settings, table, prepared } = input;
  const free = { ...input, prepared: withoutPins(prepared) };
  const task = { threads, numbering, prepared: free.prepared, settings };
  const chosen = yield* namingSparseRows(table, fitChoosingK(task, givenCentres(input)));
  if (!prepared.pinning) return chosen;

  const unpinned = clusteredTable(free, chosen.fit);
  const made = describeClusters(unpinned, usedContrasts(unpinned));
  const keptNames = naming(chosen.fit, made);
  const names = withOwnNames(keptNames, settings.clusterNames);
  const namings = [names, keptNames, depotNames(input), made];
  const fit = yield* fitWithPins({ threads, prepared, settings }, chosen.fit, namings);
  return { ...chosen, fit: { ...fit, keptNames } };
}

/** In the data's own units. */
export function givenCentres({ settings, layout, table }: PreparedTable): Matrix {
  const { startRows, centroids } = settings;
  if (startRows) return centresOnRows(startRows, table.matrix, table.skipReasons);
  if (!centroids) return emptyMatrix(0, table.features.length);
  return readStartingCentres(
    centroids,
    table.features.map(({ name }) => name),
    layout.columns.filter(isNumeric).map(({ name }) => name),
    table.features.map(({ name }) => columnNamed(layout.columns, name)?.plainName ?? name),
    table.features.map(({ order }) => order),
  );
}

/** The engine does not know the sheet's rows, and the fewest values are the likely cause. */
function* namingSparseRows<Result>({ notes }: Table, fitting: Steps<Result>): Steps<Result> {
  try {
    return yield* fitting;
  } catch (error) {
    const sparse = notes.find(({ code }) => code === "few-values")?.fix?.value;
    if (!(error instanceof Incomparable) || !sparse) throw error;
    const rows = shorten(sparse, LONGEST_ROW_LIST);
    throw new Refusal(
      say`${error.parts} Or leave out the rows that lack half of their values: ${orInPane(say`{skipRows=${rows}}`, say`set {skipRows=${rows}}.`)}`,
    );
  }
}
