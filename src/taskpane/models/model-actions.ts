import type { Model } from "../../analysis/model/model";
import type { AddedSheet } from "../../workbook/workbook";
import type { Reuse } from "./reuse";
import type { NamedModel } from "./use-saved-models";

export type AddScoringSheet = (saved: NamedModel) => Promise<AddedSheet>;

/** What can be done with a model only while a table is selected. */
export interface TableActions {
  address: string;
  reuse: (reuse: Reuse) => void;
  reopen: (model: Model) => Promise<void>;
}
