import { Checkbox, Link } from "@fluentui/react";
import type { ReactElement } from "react";
import { CLASSIC_OPTIONS } from "../../analysis/options/applicability";
import { depotsIn, hasCapacities, type Depot } from "../../analysis/options/depots";
import { OPTIONS } from "../../analysis/options/options";
import { isClustered } from "../choices/column-choices";
import type { Choices } from "../choices/choices";
import type { FormProps } from "../choices/form";
import { kHint } from "../choosing-k/k-hint";
import { ColumnPicker } from "../data/column-picker";
import { typedCentres } from "../numbers/typed-centres";
import { ValueField } from "../options/fields";
import { CellPicker } from "../picking/cell-picker";
import { pickedDepots } from "../picking/depot-range";
import { DEPOTS } from "./for-territories";
import { changeOfRole } from "../columns/uses";

export function DepotsField({ form }: FormProps): ReactElement {
  const { choices, edit } = form;
  const remove = (): void => {
    const isClassic = CLASSIC_OPTIONS.some((name) => name !== "centroids" && choices[name]);
    const search = isClassic ? choices.search : undefined;
    edit({ set: { centroids: undefined, fixedCentroids: undefined, search } });
  };
  const take = (picked: Choices): void => {
    const isLimited = hasCapacities(typedDepots(picked.centroids, form));
    const method = choices.method ?? (isLimited ? "balanced" : undefined);
    // Those that were typed for other depots would outrank the column.
    const capacities = isLimited ? undefined : form.typed.capacities;
    edit({ set: { ...picked, fixedCentroids: "all", startRows: undefined, method, capacities } });
  };
  return (
    <div className="depots" role="group" aria-labelledby="depots-title">
      <div className="depots-title">
        <span id="depots-title">{DEPOTS}</span>
        {choices.centroids && <Link onClick={remove}>Remove</Link>}
      </div>
      {choices.centroids ? (
        <>
          <FixedTicks form={form} />
          <p className="hint">
            A ticked depot stays put, and an unticked one may move. {kHint(form)}
          </p>
          <p className="hint">
            {form.typed.depotRange
              ? `Read from ${form.typed.depotRange}, and again at each Run.`
              : "These are a copy. To have them follow their cells, pick them again."}
          </p>
        </>
      ) : (
        <p className="hint">None yet, so each centre goes to the middle of its group.</p>
      )}
      <CellPicker
        title={choices.centroids ? "Pick other depots" : "Pick depots from the sheet"}
        label="Cells with the depots"
        help="Select them with their headings: a name, the place, and if you like a Capacity."
        read={pickedDepots}
        onPicked={take}
      />
    </div>
  );
}

/** For the starting centres of any table. */
export function FixedField({ form }: FormProps): ReactElement | null {
  if (!form.choices.centroids?.trim()) return null;
  return (
    <div className="depots" role="group" aria-labelledby="fixed-title">
      <div className="depots-title" id="fixed-title">
        {OPTIONS.fixedCentroids.label}
      </div>
      <FixedTicks form={form} />
    </div>
  );
}

function typedDepots(centroids: string | undefined, { columns }: FormProps["form"]): Depot[] {
  const used = columns.filter(isClustered).map(({ name }) => name);
  return depotsIn(typedCentres(centroids) ?? [], used);
}

function FixedTicks({ form }: FormProps): ReactElement {
  const { choices, settings, edit } = form;
  const depots = typedDepots(choices.centroids, form);
  const { fixedCentroids = [] } = settings;
  const isFixed = (at: number): boolean =>
    fixedCentroids === "all" || fixedCentroids.includes(at + 1);
  const tick = (changed: number, isOn: boolean): void => {
    const fixed = [...depots.keys()].filter((at) => (at === changed ? isOn : isFixed(at)));
    const numbers = fixed.map((at) => at + 1).join(",");
    edit({ set: { fixedCentroids: fixed.length === depots.length ? "all" : numbers } });
  };
  return (
    <div className="depot-list">
      {depots.map((depot, at) => (
        <Checkbox
          key={at}
          label={titleOf(depot, at)}
          checked={isFixed(at)}
          onChange={(_, isOn = false) => tick(at, isOn)}
        />
      ))}
    </div>
  );
}

function titleOf({ name, capacity }: Depot, at: number): string {
  const title = name ? `${at + 1}. ${name}` : `Centre ${at + 1}`;
  return capacity ? `${title} (capacity ${String(capacity)})` : title;
}

export function CapacitiesField({ form }: FormProps): ReactElement {
  const { centroids, fixedCentroids } = form.choices;
  const isOfDepots = fixedCentroids && hasCapacities(typedDepots(centroids, form));
  const placeholder = isOfDepots ? "Those of the depots" : undefined;
  return <ValueField form={form} name="capacities" placeholder={placeholder} />;
}

export function PinnedField({ form: { columns, choices, edit } }: FormProps): ReactElement {
  return (
    <div>
      <ColumnPicker
        label={OPTIONS.pinned.label}
        none="None (every row is free)"
        columns={columns}
        picked={columns.find(({ place }) => place === choices.pinned)}
        onPick={(column) =>
          edit(
            column
              ? { columns: changeOfRole(columns, choices, [column], "pinned") }
              : { set: { pinned: undefined } },
          )
        }
      />
      <p className="hint">{OPTIONS.pinned.hint}</p>
    </div>
  );
}
