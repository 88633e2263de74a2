import { METHODS } from "../../src/analysis/methods/methods";
import type { Cells } from "../../src/table/cells";
import type { Choices } from "../../src/taskpane/choices/choices";
import { choicesFor, reduce, tabFor, type Draft } from "../../src/taskpane/choices/draft";
import type { Edit } from "../../src/taskpane/choices/edit";
import { inForce } from "../../src/taskpane/choices/in-force";
import { outlineOf, type Outline } from "../../src/taskpane/choices/outline";
import { runOptions } from "../../src/taskpane/choices/run-options";
import { resultFor, withResult } from "../../src/taskpane/run/results";

function table(cells: Cells, sheet = "Sheet1", row = 0): Outline {
  const areas = [{ row, column: 0, rows: cells.length, columns: cells.at(-1)!.length }];
  return outlineOf({ sheet, areas }, { cells, hints: { origin: { row, column: 0 } } });
}

const STOPS = [
  ["Stop", "Demand", "Age", "Lat", "Lon"],
  ...[9, 1, 4, 2].map((demand, at) => [`S${at}`, demand, 2.5 * at, 50 + at / 9, at / 7]),
];
const CRIMES = [
  ["State", "Murder", "Rape"],
  ["Alabama", 13.2, 21.2],
  ["Alaska", 10, 44.5],
  ["Arizona", 8.1, 31],
];
const [stops, crimes] = [table(STOPS), table(CRIMES, "Crimes")];

const NEW: Draft = { tables: [], remembered: { choices: {} } };
const after = (edits: Edit[], of = stops, from = NEW) =>
  edits.reduce((draft, edit) => reduce(draft, { table: of, edit }), from);
const having = (set: Choices, of = stops, from = NEW) => after([{ set }], of, from);
const run = (draft: Draft, of = stops) => runOptions(choicesFor(draft, of).choices);

const STARTS: Choices[] = [
  {},
  { columns: "#2,#3,#4", log: "#2", columnWeights: "#2:2", scale: "zscore", categories: "#1" },
  { k: "2", centroids: "1,2,3,4", restarts: "4" },
  { effort: "thorough", missing: "partial" },
];

describe.each(STARTS)("from %j", (start) => {
  const before = having(start);

  test.each(Object.keys(METHODS))(
    "to go to %s, set its options and go back is no change",
    (method) => {
      const own = {
        load: "#2",
        linkage: "single",
        gridSize: "2x2",
        batchSize: "9",
        minSamples: "2",
      };
      const there = after([{ set: { method } }, { set: own }], stops, before);
      expect(run(having({ method: undefined }, stops, there))).toEqual(run(before));
    },
  );

  test("nor is to go to the globe, tick other coordinates there, and go back", () => {
    const ticks = { columns: "#3,#4", categories: undefined, log: undefined };
    const globe = having({ metric: "haversine" }, stops, before);
    expect(run(globe).columns).toEqual(["#4", "#5"]);
    const ticked = after([{ columns: ticks }], stops, globe);
    expect(run(ticked).columns).toEqual(["#3", "#4"]);
    expect(run(having({ metric: undefined }, stops, ticked))).toEqual(run(before));
  });

  test("what is in force stays so", () => {
    const { choices } = inForce(
      choicesFor(having({ method: "grid" }, stops, before), stops).choices,
    );
    expect(inForce(choices).choices).toEqual(choices);
  });
});

test("a load is not clustered on while it is in force", () => {
  const ticked = having({ columns: "#2,#3", log: "#2", method: "balanced" });
  const loaded = after([{ columns: { load: "#2", columns: "#3", log: undefined } }], stops, ticked);
  expect(run(loaded)).toEqual({ auto: true, method: "balanced", load: "#2", columns: ["#3"] });
  expect(run(having({ method: undefined }, stops, loaded)).columns).toEqual(["#2", "#3"]);
});

test("another method's restarts leave the best fit as it was", () => {
  const edits = [{ method: "minibatch" }, { restarts: "5" }, { method: undefined }];
  expect(run(after(edits.map((set) => ({ set }))))).toEqual({ auto: true });
});

test("typed centres outlast the best fit", () => {
  const best = having({ search: undefined }, stops, having({ centroids: "1,2" }));
  expect(run(best)).toEqual({ auto: true });
  expect(run(having({ search: "classic" }, stops, best)).centroids).toEqual([["1", "2"]]);
});

test("a grid lies on the globe only where the headings name coordinates", () => {
  const metricOf = (of: Outline) =>
    inForce(choicesFor(having({ method: "grid" }, of), of).choices).settings.metric;
  expect([stops, crimes].map(metricOf)).toEqual(["haversine", "euclidean"]);
});

describe("a table's choices", () => {
  const own = { method: "balanced", metric: "haversine", scale: "zscore", value: "#2" };
  const draft = having({ ...own, k: "3", columnWeights: "#3:2", skipRows: "3-4" });
  const seen = (of: Outline) => choicesFor(draft, of);

  test("do not reach an unrelated table", () => {
    expect(run(draft, crimes)).toEqual({ auto: true });
    expect(run(draft, table(CRIMES))).toEqual({ auto: true });
  });

  test("follow their columns when it gains one", () => {
    const wider = table(STOPS.map(([stop, ...rest], at) => [stop, at ? at % 2 : "New", ...rest]));
    expect(seen(wider).choices).toMatchObject({ ...own, value: "#3", columnWeights: "#4:2" });
  });

  test("follow their rows when it gains a title", () => {
    const titled = table([["Stops in May"], [], ...STOPS]);
    expect(seen(titled).choices).toMatchObject({ ...own, skipRows: "5-6" });
    expect(seen(table(STOPS, "Sheet1", 2)).choices.skipRows).toBe("5-6");
  });

  test("outlast a new name for its sheet, or for a column", () => {
    expect(seen(table(STOPS, "May"))).toEqual(seen(stops));
    expect(seen(table([STOPS[0].with(1, "Parcels"), ...STOPS.slice(1)]))).toEqual(seen(stops));
  });

  test("say which column is gone", () => {
    const { choices, lost } = seen(table(STOPS.map((row) => row.toSpliced(1, 1))));
    expect([choices.value, choices.columnWeights, lost]).toEqual([undefined, "#2:2", ["Demand"]]);
  });

  test("start off next month's table, without its rows' numbers, and stay apart from it", () => {
    const june = table([STOPS[0], ...STOPS.slice(2)], "June");
    expect(seen(june).choices).toEqual({ ...seen(stops).choices, skipRows: undefined });
    expect(run(having({ value: "#3" }, june, draft))).toEqual(run(draft));
  });
});

test("a remembered method is for the table that it was used on", () => {
  const choices = { method: "hierarchical", seed: "7" };
  const draft = { ...NEW, remembered: { choices, headings: stops.headings } };
  expect(run(draft, crimes)).toEqual({ auto: true, seed: 7 });
  expect(run(having({ k: "2" }, crimes, draft))).toMatchObject({ method: "hierarchical" });
});

test("a remembered load moves with its heading, or is said to be lost", () => {
  const job = { load: "#2" };
  const draft = { ...NEW, remembered: { choices: {}, headings: stops.headings, job } };
  const turned = table(STOPS.map((row) => [...row].reverse()));
  expect(choicesFor(draft, turned).choices.load).toBe("#4");
  const fewer = table(STOPS.map(([stop, , ...rest]) => [stop, ...rest]));
  expect(choicesFor(draft, fewer).lost).toEqual(["Demand"]);
  expect(choicesFor(draft, crimes).choices.load).toBeUndefined();
});

test("another table opens on its data", () => {
  const draft = reduce(NEW, { table: stops, show: "result" });
  expect([tabFor(draft, stops), tabFor(draft, crimes)]).toEqual(["result", "data"]);
});

describe("a result", () => {
  const kept = [stops, crimes].reduce(
    (all, of) =>
      withResult(all, { table: of, choices: { k: "2" }, outcome: { source: of.source } }),
    [],
  );
  const shown = (of: Outline, k = "2") => resultFor(kept, of, { k }, (source) => source);

  test("stays with its table, and follows its sheet's name", () => {
    expect(shown(stops)).toEqual({ outcome: { source: stops.source } });
    expect(shown(table(STOPS, "May"))).toEqual({ outcome: { source: table(STOPS, "May").source } });
    expect(
      shown(
        table(
          CRIMES.map((row) => row.slice(1)),
          "Other",
        ),
      ),
    ).toBeUndefined();
  });

  test("says what has changed since", () => {
    expect(shown(stops, "3")?.changed).toBe("settings");
    expect(shown(table(STOPS.slice(0, 4)))?.changed).toBe("range");
  });
});
