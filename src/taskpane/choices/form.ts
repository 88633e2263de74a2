import type { InspectedColumn } from "../../analysis/inspect";
import type { Choices } from "./choices";
import type { Edit } from "./edit";
import type { InForce } from "./in-force";

/** What every field works from. Its `choices` are those in force. */
export interface Form extends InForce {
  /** With those that are not in force. */
  typed: Choices;
  columns: readonly InspectedColumn[];
  /** The columns' roles lag behind the choices, so no new role can be worked out from them. */
  isStale: boolean;
  edit: (edit: Edit) => void;
}

export interface FormProps {
  form: Form;
}
