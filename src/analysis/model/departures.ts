// What a refresh could not take over from the earlier run.
import { byHand, either, orInPane, say, type MessageParts } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { quote, shorten } from "../../common/wording";
import { CUSTOM } from "../../engine/geometry/metric";
import { columnNamed } from "../../table/columns/column-reference";
import { periodNotes } from "../lines/model-lines";
import { listText } from "../options/text";
import {
  OPTION_NAMES,
  optionOf,
  optionText,
  type ChosenOptions,
  type OptionName,
  type Settings,
} from "../options/options";
import { readOptions } from "../options/read";
import { followsFromOthers } from "../options/stored";
import type { PreparedTable } from "../prepare/prepare-table";
import type { Model } from "./model";

const LONGEST_VALUE = 40;

export function departuresFrom(model: Model, today: PreparedTable): Note[] {
  const earlier = readOptions(Object.entries(model.options));
  if (model.metric !== CUSTOM) earlier.metric = model.metric;
  return [
    ...periodNotes(model, today.layout),
    ...labelNotes(model, today),
    ...skippedRowNotes(earlier, today.settings),
    ...droppedOptionNotes(earlier, today),
    ...unstoredOptionNotes(model, today.settings),
    ...unchosenKNotes(earlier, today.settings),
  ];
}

function labelNotes({ label }: Model, { layout }: PreparedTable): Note[] {
  if (label === null || !layout.label || columnNamed(layout.columns, label)) return [];
  const message = say`The earlier rows were labelled by ${quote(label)}, which this table lacks, so
    they were looked up by ${quote(layout.label.name)}. If that is another kind of label, set {label}.`;
  return [note("refreshed", message)];
}

function skippedRowNotes({ skipRows }: ChosenOptions, settings: Settings): Note[] {
  if (!skipRows || settings.skipRows) return [];
  const value = listText(skipRows);
  const message = say`The earlier run left out rows by their numbers (${shorten(value, LONGEST_VALUE)}).
    This one did not, as the numbers may now mean other rows.`;
  const remedy = byHand(say`To leave them out again, set {skipRows}.`);
  const fix = { title: "Leave out the same numbers", option: "skipRows", value } as const;
  return [note("option-unused", [...message, ...remedy], fix)];
}

/** These always carry over, unless the user says otherwise, or have a note of their own. */
const NEVER_DROPPED = ["reading", "lines", "columns", "preparing"];

function droppedOptionNotes(earlier: ChosenOptions, { settings, layout }: PreparedTable): Note[] {
  const { grid, headerRow } = layout;
  const today = {
    ...settings,
    headerRow: headerRow === null ? undefined : grid.rowNumber(headerRow),
  };
  const isDropped = (name: OptionName): boolean => {
    const { group, scope } = optionOf(name);
    const [then, now] = [earlier[name], today[name]];
    if (then === undefined || scope === "run" || ["k", "method", "skipRows"].includes(name))
      return false;
    if (scope !== "rows" && NEVER_DROPPED.includes(group)) return false;
    const isSame = now !== undefined && optionText(name, now) === optionText(name, then);
    return !isSame && followsFromOthers(name, settings);
  };
  const stated = (name: OptionName): MessageParts =>
    name === "centroids"
      ? orInPane(say`{centroids}`, earlier.fixedCentroids ? "the depots" : say`{centroids}`)
      : say`{${name}=${shorten(String(optionText(name, earlier[name])), LONGEST_VALUE)}}`;
  const dropped = OPTION_NAMES.filter(isDropped).map(stated);
  if (dropped.length === 0) return [];
  const message = say`Unlike the earlier run, this one did not use ${either(dropped)}. That alone may move rows.`;
  return [note("option-unused", message)];
}

function unstoredOptionNotes({ notStored = [], metric }: Model, settings: Settings): Note[] {
  const wasGiven = (name: OptionName): boolean =>
    notStored.includes(name) || (name === "metric" && metric === CUSTOM);
  return OPTION_NAMES.filter((name) => wasGiven(name) && followsFromOthers(name, settings)).map(
    (name) =>
      note(
        "option-unused",
        say`A program gave the earlier run its {${name}}, which a model cannot hold, so this run did
      without. To repeat that run, give {${name}} again.`,
      ),
  );
}

/** In a plain run these would choose k, but a refresh brings a k of its own. */
function unchosenKNotes(earlier: ChosenOptions, settings: Settings): Note[] {
  if (typeof settings.k !== "number" || settings.compareK) return [];
  const name = (["kRange", "chooseBy"] as const).find(
    (one) =>
      !followsFromOthers(one, settings) &&
      (earlier[one] === undefined ||
        optionText(one, earlier[one]) !== optionText(one, settings[one])),
  );
  if (!name) return [];
  const message = say`{${name}} had no effect, since this refresh did not choose k. To choose it anew, ${orInPane(say`set {k to auto}`, "run the table afresh with k empty")}.`;
  return [note("option-unused", message)];
}
