import { Checkbox, Link } from "@fluentui/react";
import { useEffect, useRef, type ReactElement } from "react";
import type { InspectedColumn } from "../../analysis/inspect";
import { namesIn } from "../../analysis/options/option";
import { isAutomatic, type Choices } from "../choices/choices";
import {
  isClustered,
  logChange,
  loggedColumns,
  weightChange,
  weightsIn,
  withDecidedLogs,
} from "../choices/column-choices";
import type { Form } from "../choices/form";
import { whyNot } from "../choices/in-force";
import { count } from "../numbers/shown";
import { numberNotation } from "../numbers/typed";
import { unavailable } from "../options/fields";
import { ChoiceSelect } from "./choice-select";
import { valuesInWords } from "./facts";
import {
  changeOfRole,
  changeOfType,
  isSingle,
  roleOf,
  ROLES,
  takesRole,
  takesType,
  typeOf,
  TYPES,
  type Role,
} from "./uses";

interface Props {
  columns: readonly InspectedColumn[];
  /** At least one. */
  selected: readonly InspectedColumn[];
  roles: readonly Role[];
  form: Form;
  onClose: () => void;
}

/** Sets the role, type, logarithm or weight of all the selected columns that can take it. */
export function ColumnEditor(props: Props): ReactElement {
  const { columns, selected, roles, form, onClose } = props;
  const { choices, typed } = form;
  const onCorrect = (change: Choices): void => form.edit({ columns: change });
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => void box.current?.scrollIntoView({ block: "nearest" }), []);

  const only = selected.length === 1 ? selected[0] : undefined;
  const clustered = selected.filter(isClustered);
  const numbers = selected.filter(({ role }) => role === "number");
  const [role, type] = [shared(selected.map(roleOf)), shared(clustered.map(typeOf))];

  const withLogs = withDecidedLogs(columns, choices);
  const logged = loggedColumns(numbers, withLogs).length;
  const whyUnlogged = whyNot(typed, "log", "all");
  const takeLogs = (isLogged: boolean): void => {
    const change = logChange(columns, withLogs, numbers, isLogged);
    // Left unset, Automatic would take its own again.
    onCorrect({ ...change, log: change.log ?? (isAutomatic(choices) ? "none" : undefined) });
  };

  const weights = weightsIn(choices);
  const weight = shared(clustered.map(({ place }) => weights.get(place) ?? ""));
  const whyUnweighted = whyNot(typed, "columnWeights", `${selected[0].place}:2`);
  const reason = whyUnlogged ?? whyUnweighted;
  const help = role === "clustered" ? type && TYPES[type].help : role && ROLES[role].help;

  return (
    <div ref={box} className="column-editor" role="group" aria-label="Selected columns">
      <div className="field-title">
        <span role="status">{only?.name ?? `${count(selected.length, "column")} selected`}</span>
        <Link onClick={onClose}>Done</Link>
      </div>
      <label>
        Role
        <ChoiceSelect
          choices={ROLES}
          offered={roles}
          chosen={role}
          isPossible={(other) =>
            (!!only || !isSingle(other)) && selected.some((column) => takesRole(column, other))
          }
          onChoose={(other) => onCorrect(changeOfRole(columns, choices, selected, other))}
        />
      </label>
      <label>
        Cluster as
        <ChoiceSelect
          choices={TYPES}
          offered={namesIn(TYPES)}
          chosen={selected.every(isClustered) ? type : undefined}
          isPossible={(other) => selected.some((column) => takesType(column, other))}
          onChoose={(other) => onCorrect(changeOfType(columns, choices, selected, other))}
        />
      </label>
      <Checkbox
        label="Logarithm"
        checked={logged > 0 && logged === numbers.length}
        indeterminate={logged > 0 && logged < numbers.length}
        disabled={numbers.length === 0 || whyUnlogged !== undefined}
        onChange={() => takeLogs(logged < numbers.length)}
      />
      <label className="column-weight">
        Weight
        <input
          inputMode="decimal"
          title="With 2, a column counts as two such columns."
          placeholder={weight === undefined && clustered.length > 0 ? "Mixed" : "1"}
          disabled={clustered.length === 0 || whyUnweighted !== undefined}
          value={numberNotation().shown(weight ?? "")}
          onChange={({ target }) => onCorrect(weightChange(choices, clustered, target.value))}
        />
      </label>
      <p className="hint">
        {only && valuesInWords(only)} {help}{" "}
        {reason && `Logarithm and weight: ${unavailable(reason)}`}
      </p>
    </div>
  );
}

/** Undefined if they differ. */
function shared<Value>(values: readonly Value[]): Value | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}
