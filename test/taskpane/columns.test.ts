import type { Inspection, InspectedColumn } from "../../src/analysis/inspect";
import { analyze } from "../../src/index";
import {
  allTicked,
  isClustered,
  logChange,
  withChosenRoles,
} from "../../src/taskpane/choices/column-choices";
import type { Choices } from "../../src/taskpane/choices/choices";
import { gapsInWords, typeInWords, valuesInWords } from "../../src/taskpane/columns/facts";
import { afterClick, matching, NO_SELECTION } from "../../src/taskpane/columns/selection";
import {
  changeOfRole,
  changeOfTick,
  changeOfType,
  roleOf,
  ROLES,
  takesRole,
  type Role,
} from "../../src/taskpane/columns/uses";
import { inspect } from "../fixtures/doors";
import { sheet } from "../fixtures/sheet";

const CELLS = sheet(
  "Who | Age | Net pay | Gross pay | Town | Size",
  "a   | 20  | -5      | 1         | Ely  | wee",
  "b   | 21  | 7       | 2         | Ely  | vast",
  "c   | 23  |         | 2         | Hull | wee",
  "d   | 23  | 30      | 9         | ely  | vast",
  "e   | 20  | 115     | 4         | Hull | wee",
  "f   | 21  | 6       | 7         |      | wee",
);
const under = (choices: Choices, auto = false): Inspection =>
  inspect(CELLS, { ...choices, auto } as Parameters<typeof inspect>[1]);
const { columns } = under({});
const [WHO, AGE, NET, GROSS, TOWN, SIZE] = columns;
const rolesIn = (some: InspectedColumn[]) => some.map(({ role }) => role);

describe("a column at a glance", () => {
  test("few whole numbers have a bar each, and others twelve of one width", () => {
    expect(AGE.histogram.counts).toEqual([2, 2, 0, 2]);
    // From -5 to 115, each is 10 wide.
    expect(NET.histogram.counts).toEqual([1, 2, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1]);
    expect([valuesInWords(NET), gapsInWords(NET)]).toEqual(["From -5 to 115.", "17% gaps"]);
  });

  test("answers are counted in any spelling, the commonest first", () => {
    expect(TOWN.histogram).toEqual({ of: "answers", counts: [3, 2], answers: ["Ely", "Hull"] });
    expect(TOWN.gaps).toBe(1 / 6);
  });

  test("a few gaps are not rounded away", () => {
    expect([0, 0.001, 0.999].map((gaps) => gapsInWords({ gaps }))).toEqual([
      "",
      "<1% gaps",
      ">99% gaps",
    ]);
  });
});

describe.each([false, true])("with Automatic %s", (auto) => {
  const { columns: before } = under({}, auto);
  const moves = before.flatMap((column) =>
    (Object.keys(ROLES) as Role[])
      .filter((role) => role !== "load" && takesRole(column, role))
      .map((role) => ({ column, role, change: changeOfRole(before, {}, [column], role) })),
  );

  test("a column gets any role that it is offered, and shows it before the run is asked", () => {
    expect(moves.length).toBeGreaterThan(30);
    for (const { column, role, change } of moves) {
      const at = before.indexOf(column);
      const [real, early] = [under(change, auto).columns, withChosenRoles(before, change)];
      expect([column.name, roleOf(real[at]), roleOf(early[at])]).toEqual([column.name, role, role]);
    }
  });
});

test("several are changed at once, and those that cannot be stay as they are", () => {
  const change = changeOfType(columns, {}, [AGE, TOWN, SIZE], "ordered");
  expect(under(change).columns.map(typeInWords)).toEqual([
    "Text",
    "Number",
    "Number",
    "Number",
    "Ordered",
    "Ordered",
  ]);
  expect(changeOfTick(columns, {}, [WHO, NET, GROSS], false)).toEqual({ columns: "#2" });
});

test("names describe nothing, so unused they are shown as ignored", () => {
  expect(under({ label: "none" }).columns.map(roleOf)).toEqual([
    "ignored",
    "clustered",
    "clustered",
    "clustered",
    "unused",
    "unused",
  ]);
});

test("a column that goes below 0 gets the signed logarithm", () => {
  const change = logChange(columns, {}, [NET, GROSS], true);
  expect(change).toEqual({ log: "#4", signedLog: "#3" });
  expect(under(change).problem).toBeNull();
});

describe("an ignored column", () => {
  test("is not clustered on, profiled, taken for the label or remarked on", async () => {
    const told = async (ignore: string[]) =>
      JSON.stringify(
        await analyze(CELLS, { k: 2, ignore }).then(({ profile, notes }) => [profile, notes]),
      );
    expect(await told([])).toMatch(/Town: Ely/);
    expect(await told(["Town", "Age"])).not.toMatch(/Town|Age/);
    expect(rolesIn(under({ ignore: "Who,Age,Town" }, true).columns).slice(0, 2)).toEqual([
      "ignored",
      "ignored",
    ]);
  });

  test("cannot have another use", async () => {
    await expect(analyze(CELLS, { k: 2, ignore: ["Age"], value: "Age" })).rejects.toThrow(
      'value and ignore both name "Age"',
    );
  });

  test("need not be there at a refresh", async () => {
    const { model, clusters } = await analyze(CELLS, { k: 2, ignore: ["#6"] });
    expect(model.options.ignore).toEqual(["Size"]);
    const again = await analyze(
      CELLS.map((row) => row.slice(0, 5)),
      { previous: { model } },
    );
    expect(again.clusters).toEqual(clusters);
  });
});

test("a search finds the names that have all of its words", () => {
  expect(matching(columns, " PAY ")).toEqual([NET, GROSS]);
  expect(matching(columns, "pay ne")).toEqual([NET]);
});

test("rows are selected as in Excel", () => {
  const after = (...clicks: string[]) =>
    [
      ...clicks.reduce(
        (last, click) =>
          afterClick(last, [..."abcde"], click[0], {
            adds: click.includes("+"),
            spans: click.includes("^"),
          }),
        NO_SELECTION,
      ).places,
    ]
      .sort()
      .join("");
  expect([after("a", "c"), after("a", "a"), after("a", "c+"), after("a", "c+", "a+")]).toEqual([
    "c",
    "",
    "ac",
    "c",
  ]);
  expect([after("d", "b^"), after("d", "b^", "e^"), after("a", "c+", "e+^")]).toEqual([
    "bcd",
    "de",
    "acde",
  ]);
});

describe.each([false, true])("a value or an outcome, with Automatic %s", (auto) => {
  const step = (choices: Choices, change: (all: InspectedColumn[]) => Choices) => {
    const before = under(choices, auto).columns;
    const next = { ...choices, ...change(before) };
    const [real, early] = [under(next, auto).columns, withChosenRoles(before, next)].map((all) => [
      roleOf(all[3]),
      isClustered(all[3]),
    ]);
    expect(early).toEqual(real);
    return { next, shown: real };
  };
  const give = (choices: Choices, role: Role) =>
    step(choices, (all) => changeOfRole(all, choices, [all[3]], role));
  const tick = (choices: Choices, isTicked: boolean) =>
    step(choices, (all) => changeOfTick(all, choices, [all[3]], isTicked));

  test.each([
    ["value", true],
    ["outcome", false],
  ] as const)("as the %s, that it keeps its tick is %s", (role, keepsTick) => {
    const given = give({}, role);
    expect(given.shown).toEqual([role, keepsTick]);
    const flipped = tick(given.next, !keepsTick);
    expect(flipped.shown).toEqual([role, !keepsTick]);
    const both = keepsTick ? given.next : flipped.next;
    expect(step(both, allTicked).shown).toEqual([role, true]);
    expect(give(both, "clustered").shown).toEqual(["clustered", true]);
    expect(give(both, "unused").shown).toEqual(["unused", false]);
  });
});

test("a grid over three columns is refused before the run", () => {
  const grid = { method: "grid", metric: "euclidean" };
  expect(JSON.stringify(under(grid).problem)).toContain("3 columns");
  expect(under({ ...grid, columns: "#2,#4" }).problem).toBeNull();
});
