import { Checkbox } from "@fluentui/react";
import type { ReactElement } from "react";
import type { InspectedColumn } from "../../analysis/inspect";
import { isClustered } from "../choices/column-choices";
import { numberNotation } from "../numbers/typed";
import { ChoiceSelect } from "./choice-select";
import { gapsInWords, typeInWords, valuesInWords } from "./facts";
import { HistogramBars } from "./histogram-bars";
import type { Modifiers } from "./selection";
import { roleOf, ROLES, takesRole, type Role } from "./uses";

interface Props {
  column: InspectedColumn;
  roles: readonly Role[];
  isLogged: boolean;
  weight: string | undefined;
  isSelected: boolean;
  tabIndex: number;
  onTick: (isTicked: boolean) => void;
  onRole: (role: Role) => void;
  onSelect: (modifiers: Modifiers) => void;
}

/** Above, the tick, the name and the role. Below, what the column is, as a button that selects it. */
export function ColumnRow(props: Props): ReactElement {
  const { column, roles, isLogged, weight, isSelected, tabIndex, onTick, onRole, onSelect } = props;
  const { name, histogram } = column;
  const [role, type, gaps] = [roleOf(column), typeInWords(column), gapsInWords(column)];
  const marks = [isLogged && "log", weight && `×${numberNotation().shown(weight)}`].filter(Boolean);
  return (
    <div
      className="column-row"
      data-role={role}
      data-ticked={isClustered(column) || undefined}
      data-selected={isSelected || undefined}
    >
      <Checkbox
        label={name}
        title={name}
        checked={isClustered(column)}
        disabled={!takesRole(column, "clustered")}
        inputProps={{ tabIndex }}
        onChange={(_, isTicked = false) => onTick(isTicked)}
      />
      <ChoiceSelect
        aria-label={`Role of ${name}`}
        tabIndex={tabIndex}
        choices={ROLES}
        offered={roles}
        chosen={role}
        isPossible={(other) => takesRole(column, other)}
        onChoose={onRole}
      />
      <button
        type="button"
        aria-label={`${name}: ${[type, ...marks, gaps].join(" ").trim()}`}
        aria-pressed={isSelected}
        title={valuesInWords(column)}
        tabIndex={tabIndex}
        onClick={({ ctrlKey, metaKey, shiftKey }) =>
          onSelect({ adds: ctrlKey || metaKey, spans: shiftKey })
        }
      >
        <span className="column-type">{type}</span>{" "}
        {marks.map((mark) => (
          <b key={String(mark)}>{mark} </b>
        ))}
        <span className="column-gaps">{gaps}</span>
        <HistogramBars {...histogram} />
      </button>
    </div>
  );
}
