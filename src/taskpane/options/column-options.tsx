import { Dropdown, TextField } from "@fluentui/react";
import { useState, type ReactElement } from "react";
import type { ColumnRole } from "../../analysis/inspect";
import { appliesTo } from "../../analysis/options/applicability";
import type { Choice } from "../../analysis/options/option";
import { OPTIONS } from "../../analysis/options/options";
import { withCorrections } from "../choices/choices";
import { isClustered, roleChange, weightChange, weightOf } from "../choices/column-choices";
import type { Corrections } from "../choices/corrections";
import { inForce, whyNot } from "../choices/in-force";
import { ColumnPicker } from "../data/column-picker";
import { numberNotation } from "../numbers/typed";
import { unavailable, type ColumnProps } from "./fields";

const ROLES: Record<ColumnRole, Choice> = {
  number: { label: "Number", help: "A measure. Dates count as days." },
  category: { label: "Category", help: "Rows are alike if they have the same value, as a region." },
  tokens: {
    label: "List of tags",
    help: 'Cells such as "apple, pear", or "apple:2" with amounts.',
  },
  label: { label: "Label", help: "It names the rows." },
  value: { label: OPTIONS.value.label, help: OPTIONS.value.hint },
  outcome: { label: OPTIONS.outcome.label, help: OPTIONS.outcome.hint },
  weights: { label: "Row weights", help: "It says how much each row counts." },
  load: { label: "Load to balance", help: "Its total is made equal in every group." },
  unused: { label: "Not used", help: "It plays no part in the clusters." },
};

/** How one column is used. They are set one at a time, as a table may have hundreds. */
export function ColumnOptions(props: ColumnProps): ReactElement {
  const { columns, isStale, choices, onChange } = props;
  const { corrections } = choices;
  const [picked, setPicked] = useState<string>();
  const column =
    columns.find(({ place }) => place === picked) ?? columns.find(isClustered) ?? columns[0];
  const correct = (change: Corrections): void => {
    setPicked(column.place);
    onChange(withCorrections(choices, change));
  };
  const needsNumbers = (role: string): boolean =>
    ["number", "value", "weights", "load"].includes(role);
  const takesLoad = appliesTo("load", inForce(choices).settings);
  const roles = Object.entries(ROLES).filter(([role]) => role !== "load" || takesLoad);
  const whyUnweighted = whyNot(choices, "columnWeights", `${column.place}:2`);

  return (
    <>
      <ColumnPicker
        label="Column to set"
        columns={columns}
        picked={column}
        onPick={(other) => setPicked(other?.place)}
      />
      <div>
        <Dropdown
          label="Use as"
          disabled={isStale}
          selectedKey={column.role}
          options={roles.map(([key, { label: text }]) => ({
            key,
            text,
            disabled: needsNumbers(key) && !column.hasNumbers,
          }))}
          onChange={(_, role) =>
            correct(roleChange(columns, corrections, column, role?.key as ColumnRole))
          }
        />
        <p className="hint">{ROLES[column.role].help}</p>
      </div>
      {isClustered(column) && (
        <TextField
          label="Column weight"
          description={
            whyUnweighted ? unavailable(whyUnweighted) : "With 2 it counts as two such columns."
          }
          disabled={whyUnweighted !== undefined}
          placeholder="1"
          inputMode="decimal"
          value={numberNotation().shown(weightOf(corrections, column))}
          onChange={(_, typed = "") => correct(weightChange(corrections, column, typed))}
        />
      )}
    </>
  );
}
