import { say } from "../../common/message";
import { startOf } from "../../engine/starts/starts";
import type { OptionTable } from "../options/option";
import { choice } from "../options/value-types";
import { SEARCHING, type Method } from "./method";
import { searchWork } from "./search-work";

const OPTIONS = {
  splitBy: {
    label: "Split next",
    help: "Which cluster bisecting splits next: the one with most spread, or the largest.",
    type: choice({
      spread: { label: "The loosest group", help: "The one with most spread, for a closer fit." },
      size: { label: "The largest group", help: "The one with most rows, for more even sizes." },
    }),
    default: "spread",
    group: "method",
  },
} satisfies OptionTable;

export const BISECTING: Method<typeof OPTIONS> = {
  label: "Bisecting k-means",
  formerLabel: "Split in two, repeatedly",
  help: "Splits one group in two, again and again.",
  isExpert: true,
  words: {
    name: "bisecting k-means",
    how: ({ splitBy }) =>
      `Each step split the cluster with the most ${splitBy === "spread" ? "spread" : "rows"} in two.`,
    eachRun: "Each split",
  },
  options: OPTIONS,
  uses: [...SEARCHING, "algorithm"],
  clash({ init }) {
    const seesTable = startOf(init).goesByTableOrder ?? typeof init === "function";
    const reason = "each split starts from rows of its own";
    return seesTable && ["init", "method", reason, say`Choose another {init}`];
  },
  k: "given",
  // Each level of splits goes through all the rows.
  work: (workload, attempt, settings) =>
    Math.log2(attempt.k) * searchWork(workload, { ...attempt, k: 2 }, settings),
  findCentres: ({ settings }, { bisectingSearch, plain }) =>
    bisectingSearch(plain, settings.splitBy),
};
