import type { Model } from "../analysis/model/model";
import type { KeyedChange } from "../report/plan/rewordings";
import type { SheetPlan } from "../report/plan/sheet-plan";
import type { Area } from "../table/address";

/** A result that has been written, and is to show other names. */
export interface Renaming {
  before: SheetPlan;
  after: SheetPlan;
  model: Model;
  /** The columns that it has added beside the data. */
  added: readonly AddedNames[];
  /** Of their cells, by the cluster's number. */
  changes: KeyedChange[];
}

export interface AddedNames {
  sheet: string;
  area: Area;
  headings: string[] | null;
  isTurned: boolean;
}
