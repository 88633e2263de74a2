// The tables of docs/options.md. `npm run docs` writes them, and a test holds them current.
import { METHODS } from "../src/analysis/methods/methods";
import { methodsUsing } from "../src/analysis/options/applicability";
import { namesIn, type Option } from "../src/analysis/options/option";
import { optionOf, optionsWith, type OptionName } from "../src/analysis/options/options";
import { series } from "../src/common/wording";

const HEADINGS: Record<Option["group"], string> = {
  reading: "Reading the table",
  lines: "Order lines",
  columns: "Choosing columns",
  preparing: "Preparing the numbers",
  k: "The number of clusters",
  method: "Method and distance",
  start: "Given starts",
  search: "The search",
  report: "The result",
};
const TABLES = /(<!-- prettier-ignore-start -->)[^]*(<!-- prettier-ignore-end -->)/;

export function withOptionTables(page: string): string {
  const sections = namesIn(HEADINGS).flatMap((group) => [
    `\n### ${HEADINGS[group]}\n`,
    "| Option | Default | Takes | Meaning |",
    "| --- | --- | --- | --- |",
    ...optionsWith("group", group).map(rowOf),
  ]);
  const remark = "<!-- `npm run docs` writes these tables from the option table. -->";
  return page.replace(TABLES, (_, start, end) =>
    [start, remark, ...sections, `\n${end}`].join("\n"),
  );
}

function rowOf(name: OptionName): string {
  const { default: preset, type, label, help } = optionOf(name);
  const [users, all] = [methodsUsing(name), namesIn(METHODS)];
  const others = all.filter((method) => !users.includes(method));
  const only =
    users.length <= others.length
      ? `Only ${series(users, "and")}.`
      : `Not ${series(others, "or")}.`;
  const meaning = others.length > 0 ? `${help} ${only}` : help;
  const cells = [
    `\`${name}\`<br>${label}`,
    preset === undefined ? "" : `\`${preset}\``,
    type.expects,
    meaning,
  ];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}
