// The depots' Capacity column stands in for `capacities`, once it is known not to be clustered on.
import { orInPane, Refusal, say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { quote } from "../../common/wording";
import { isBlank } from "../../table/cells";
import type { Table } from "../../table/read-table";
import { numberIn } from "../../table/values/cell-value";
import { servesMethod } from "../options/applicability";
import { depotsIn, hasCapacities, type Depot } from "../options/depots";
import type { Settings } from "../options/options";

export function withDepotCapacities(settings: Settings, table: Table): Settings {
  const depots = limitedDepots(settings, table);
  if (!depots || !servesMethod("capacities", settings.method)) return settings;
  // What `auto` leaves open is dropped at its next decision.
  const unset = settings.unset?.filter((name) => name !== "capacities");
  return { ...settings, capacities: depots.map(capacityOf), ...(unset && { unset }) };
}

/** For settings that have been through `withDepotCapacities`. */
export function unusedCapacityNotes(settings: Settings, table: Table): Note[] {
  if (!limitedDepots(settings, table)) return [];
  const message = say`The run did not keep to the Capacity column of ${orInPane(say`{centroids}`, "the depots")}, as {method is ${settings.method}}.
    To keep to it, set {method to balanced}.`;
  const fix = { title: "Keep to the capacities", option: "method", value: "balanced" } as const;
  return [note("option-unused", message, fix)];
}

function limitedDepots(settings: Settings, { features }: Table): Depot[] | undefined {
  const { centroids = [], fixedCentroids, capacities } = settings;
  if (!fixedCentroids || capacities) return undefined;
  const used = features.map(({ name }) => name);
  const depots = depotsIn(centroids, used);
  return hasCapacities(depots) ? depots : undefined;
}

function capacityOf({ name, capacity }: Depot, at: number): number {
  const number = numberIn(capacity);
  if (number > 0 && number < Infinity) return number;
  throw new Refusal(
    say`Row ${at + 1} of {centroids}${name && `, ${quote(name)},`} has ${isBlank(capacity) ? "a blank" : quote(capacity)}
    for its capacity. Give a plain number above 0, with no thousands separator or unit.`,
  );
}
