import { Link } from "@fluentui/react";
import { useState, type ReactElement } from "react";
import type { InspectedColumn } from "../../analysis/inspect";
import { appliesTo } from "../../analysis/options/applicability";
import { namesIn } from "../../analysis/options/option";
import type { Choices } from "../choices/choices";
import {
  allTicked,
  isClustered,
  loggedColumns,
  NOTHING_TICKED,
  weightsIn,
  withDecidedLogs,
} from "../choices/column-choices";
import type { Form } from "../choices/form";
import type { Preview } from "../notes/use-preview";
import { count } from "../numbers/shown";
import { ColumnEditor } from "./column-editor";
import { ColumnRow } from "./column-row";
import { RowWindow } from "./row-window";
import { afterClick, matching, NO_SELECTION } from "./selection";
import { changeOfRole, changeOfTick, ROLES } from "./uses";

interface Props {
  preview: Preview;
  form: Form;
}

const MOST_WITHOUT_SEARCH = 8;

/** What a run would do with each column, and the means to change that. */
export function ColumnGrid(props: Props): ReactElement | null {
  const columns = props.preview.inspection?.columns;
  if (!columns) return null;
  // A search or a selection does not carry over to other columns.
  return <Grid key={columns.map(({ name }) => name).join()} {...props} columns={columns} />;
}

function Grid(props: Props & { columns: readonly InspectedColumn[] }): ReactElement {
  const { columns, preview, form } = props;
  const { choices, settings } = form;
  const onCorrect = (change: Choices): void => form.edit({ columns: change });
  const [search, setSearch] = useState("");
  const [selection, setSelection] = useState(NO_SELECTION);

  // A customer's figures come first, and what only the lines have is not there to choose.
  const all = columns
    .filter(({ hasHeading, kind }) => hasHeading || kind !== "empty" || preview.isPartial)
    .filter(({ kind }) => kind !== "ofLines")
    .sort((a, b) => Number(b.nameInLines === null) - Number(a.nameInLines === null));
  const listed = matching(all, search);
  const places = listed.map(({ place }) => place);
  // What the search hides is never changed unseen.
  const selected = listed.filter(({ place }) => selection.places.has(place));
  const isSearching = search.trim() !== "";

  const roles = namesIn(ROLES).filter(
    (role) => (role !== "load" && role !== "pinned") || appliesTo(role, settings),
  );
  const logged = new Set(loggedColumns(columns, withDecidedLogs(columns, choices)));
  const weights = weightsIn(choices);
  const tick = (picked: readonly InspectedColumn[], isTicked: boolean): void =>
    onCorrect(changeOfTick(columns, choices, picked, isTicked));

  return (
    <div
      className="column-grid"
      role="group"
      aria-labelledby="columns-title"
      onKeyDown={(event) => {
        // In a form, it would start a run.
        if (event.key === "Enter" && (event.target as Element).matches("[type=search]"))
          event.preventDefault();
        if (event.key === "Escape") setSelection(NO_SELECTION);
      }}
    >
      <div className="field-title">
        <span id="columns-title">Columns to use ({columns.filter(isClustered).length})</span>
        <Link onClick={() => (isSearching ? tick(listed, true) : onCorrect(allTicked(columns)))}>
          All
        </Link>
        <Link onClick={() => (isSearching ? tick(listed, false) : onCorrect(NOTHING_TICKED))}>
          None
        </Link>
      </div>
      {all.length > MOST_WITHOUT_SEARCH && (
        <div className="column-search">
          <input
            type="search"
            aria-label="Find columns"
            placeholder={`Find among ${count(all.length, "column")}`}
            spellCheck={false}
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <Link
            disabled={listed.length === 0}
            onClick={() => setSelection({ places: new Set(places) })}
          >
            {isSearching ? "Edit these" : "Edit all"}
          </Link>
        </div>
      )}
      {listed.length > 0 && (
        <RowWindow key={search} items={listed} keyOf={({ place }) => place}>
          {(column, tabIndex) => (
            <ColumnRow
              column={column}
              roles={roles}
              isLogged={column.role === "number" && logged.has(column)}
              weight={weights.get(column.place)}
              isSelected={selection.places.has(column.place)}
              tabIndex={tabIndex}
              onTick={(isTicked) => tick([column], isTicked)}
              onRole={(role) => onCorrect(changeOfRole(columns, choices, [column], role))}
              onSelect={(keys) => setSelection(afterClick(selection, places, column.place, keys))}
            />
          )}
        </RowWindow>
      )}
      {selected.length > 0 ? (
        <ColumnEditor
          {...props}
          selected={selected}
          roles={roles}
          onClose={() => setSelection(NO_SELECTION)}
        />
      ) : (
        <p className="hint">
          {isSearching && listed.length === 0
            ? "No column has such a name."
            : "Click a type to change it, the logarithm or the weight. Ctrl or Shift selects several."}
        </p>
      )}
      {preview.isPartial && <p className="hint">{sampleCaveat(preview, choices)}</p>}
    </div>
  );
}

function sampleCaveat({ sampledRows, check }: Preview, { columns }: Choices): string {
  const seen = `Only the first ${count(sampledRows, "row")} have been seen`;
  if (check.isPending) return `${seen} so far.`;
  return columns === undefined
    ? `${seen}. A run reads them all, and may choose otherwise.`
    : `${seen}. The ticked columns are used, whatever the later rows hold.`;
}
