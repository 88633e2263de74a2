import { readdirSync, readFileSync } from "node:fs";
import { parseSync } from "@swc/core";
import { analyze } from "../../src/analysis/analyze";
import { OPTION_NAMES, optionOf } from "../../src/analysis/options/options";
import { Refusal, say } from "../../src/common/message";
import { reworded } from "../../src/common/notes";
import {
  inPaneWords,
  inWordsOfForm,
  ON_SHEETS,
  shownProblem,
} from "../../src/taskpane/notes/vocabulary";
import { findClusters, settingsOf } from "../fixtures/doors";
import { sheet } from "../fixtures/sheet";

const NO_WORDS = `zscore minmax kmeans kmedians minibatch som ward euclidean sqeuclidean cityblock abs-cosine
  abs-pearson pearson spearman kendall tanimoto haversine hartigan-wong variance-partition init`;
const CODE_NAMES = [...OPTION_NAMES.filter((name) => /[A-Z]/.test(name)), ...NO_WORDS.split(/\s+/)];
/** A second name in brackets is no code. A single "k=3" is how statisticians write. */
const CODE = new RegExp(
  String.raw`(?<!\()\b(${CODE_NAMES.join("|")})\b|\b(${OPTION_NAMES.filter((name) => name !== "k").join("|")})=[^"]`,
);
const isCode = (text: string) => CODE.test(text);

/** The sentences of a syntax tree, without what is in braces or is meant for other doors. */
function sentencesIn(node): string[] {
  if (typeof node !== "object" || node === null) return [];
  if (node.callee?.value === "orInPane") return sentencesIn(node.arguments[1]);
  // An option's help is for the manual and the command. What the pane shows is checked below.
  if (node.properties?.some(({ key }) => key?.value === "group")) return [];
  const text = node.quasis?.map(({ raw }) => raw).join("_ _") ?? node.value;
  const isText = ["StringLiteral", "TemplateLiteral", "JSXText"].includes(node.type);
  const own = isText && /[a-z] [a-z]/i.test(text) ? [text.replace(/\{.+?\}/gs, "")] : [];
  return [...own, ...Object.values(node).flatMap(sentencesIn)];
}

test("no sentence that the pane may show spells an option outside braces", () => {
  const sentences = readdirSync("src", { recursive: true, encoding: "utf8" })
    .filter((path) => /(?<!generated|\.d)\.tsx?$/.test(path))
    .filter((path) => !/^(cli|functions|engine.kernels)\b/.test(path))
    .flatMap((path) => {
      const syntax = { syntax: "typescript", tsx: path.endsWith("x") } as const;
      return sentencesIn(parseSync(readFileSync(`src/${path}`, "utf8"), syntax));
    });
  expect(sentences.length).toBeGreaterThan(1_000);
  expect(sentences.filter(isCode)).toEqual([]);
});

test("nor does a label, a hint, or what is in braces", () => {
  const shown = OPTION_NAMES.flatMap((name) => {
    const { label, help, hint, placeholder = "", type } = optionOf(name);
    const mention = inPaneWords(say`{${name}}`);
    if (!type.choices) return [mention, label, hint ?? help, placeholder, type.expects];
    const values = Object.entries(type.choices).flatMap(([value, choice]) => [
      inPaneWords(say`{${name}=${value}}, {${name} is ${value}}`),
      choice.help,
    ]);
    return [mention, label, hint ?? "", ...values];
  });
  expect(shown.filter(isCode)).toEqual([]);
  expect(["Set skipRows.", "under haversine", "set method=grid"].filter(isCode)).toHaveLength(3);
});

test.each([
  [say`Set {scale to zscore}.`, "Set “Scaling” to “Standardise”."],
  [say`Or set {missing=zero}.`, "Or set “Missing values” to “Count as zero”."],
  [
    say`To see them, set {minClusterSize=4} and {minSamples=2}.`,
    "To see them, set “Smallest cluster” to 4 and “Rows in a neighbourhood” to 2.",
  ],
  [say`Make it with {method=kmeans}.`, "Make it with “Method” set to “K-means”."],
  [say`With {auto=true}, they count.`, "With “Automatic”, they count."],
  [say`Set {hiddenRows=include}.`, "Set “Include hidden rows” to on."],
  [say`{tokens} takes 9. Use {columns}.`, "The type “Tags” takes 9. Use the role “Cluster on”."],
])("the pane speaks of its controls: %#", (message, shown) => {
  expect(inPaneWords(message)).toBe(shown);
});

test("a refusal tells what to do in the grid, and in code what to type", async () => {
  const error = await analyze(sheet("Name | Town", "a | x", "b | y"), { k: 2 }).catch((e) => e);
  expect(error.message).toContain("name columns of text in categories or tokens. With auto=true");
  expect(shownProblem(error)).toContain(
    "give columns of text the type “Category” or the type “Tags”. With “Automatic”",
  );
});

test("a sheet has no links, so its notes say which control to set", async () => {
  const cells = sheet("Pay | Age", "1000 | 31", "52000 | 45", "23500 | 28", "90100 | 52");
  const { analysis } = await findClusters(cells, { k: 2 });
  const { notes } = reworded(analysis, ON_SHEETS);
  expect(notes.find(({ code }) => code === "dominant-column")?.message).toContain(
    "set “Scaling” to “Standardise”. “Automatic” does that by itself.",
  );
});

test.each([
  [{ method: "balanced" }, "Row 2 of “Depots” is blank."],
  [{ method: "kmeans" }, "Row 2 of “Starting centres” is blank."],
] as const)("under %j, a refusal names the field that holds the centres", (options, shown) => {
  const refusal = new Refusal(say`Row 2 of {centroids} is blank.`);
  expect(shownProblem(inWordsOfForm(refusal, settingsOf(options)))).toBe(shown);
});
