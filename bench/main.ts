import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { Command } from "commander";
import { join } from "node:path";
import { measureAccelerators } from "./accelerators";
import { measureChoosingK } from "./choosing-k";
import { openChromium } from "./chromium";
import { measureDensity } from "./density";
import { measureAutoTime, measureGroups } from "./groups";
import { measureLongRuns } from "./long-runs";
import { measureBalanced, measureGapsAndMedians, measureTerritories, measureWard } from "./methods";
import { measureMixture } from "./mixture";
import { measureOrderLines } from "./order-lines";
import { measureQuality } from "./quality";
import { openScikitLearn } from "./scikit-learn";
import {
  measureDefaultFit,
  measureGrowth,
  measureLloyd,
  measureLloydAsInPane,
  measureWorkers,
} from "./speed";
import { printTable } from "./timing";
import { measureWholeJob } from "./whole-job";

const command = new Command("npm run bench --")
  .argument(
    "[folders...]",
    "one with records.csv and its data sets; one of tables with known groups",
  )
  .option(
    "--only <parts>",
    "some of quality,groups,job,auto,lloyd,cold,fit,k,accelerators,gaps,balanced,territories,ward,density,mixture,long,workers,memory,growth,reading,lines,pane",
  )
  .option("--seeds <count>", "how many seeds to measure with", "3")
  .parse();
const folder = command.args.find((one) => existsSync(join(one, "records.csv")));
const groups = command.args.find((one) => one !== folder);
const seeds = Array.from({ length: Number(command.opts().seeds) }, (_, at) => at + 1);

const peers = { scikitLearn: await openScikitLearn(), chromium: await openChromium() };
const versions = [`Node ${process.version}`, peers.scikitLearn?.name, peers.chromium?.name];
console.log(`${cpus().length} x ${cpus()[0].model}; ${versions.filter(Boolean).join("; ")}`);

const run = (program: string, ...args: string[]) => spawnSync(program, args, { stdio: "inherit" });
const PARTS = {
  quality: () =>
    folder
      ? measureQuality(folder, peers, seeds)
      : console.log("Quality is skipped: give the folder of records as an argument."),
  groups: () =>
    groups
      ? measureGroups(groups, peers)
      : console.log("Groups are skipped: give the folder of tables as an argument."),
  job: measureWholeJob,
  auto: measureAutoTime,
  lloyd: () => measureLloyd(peers, seeds),
  cold: () => measureLloydAsInPane(peers, seeds),
  fit: () => measureDefaultFit(peers, seeds),
  k: () => measureChoosingK(folder),
  accelerators: () => measureAccelerators(peers),
  gaps: measureGapsAndMedians,
  balanced: () => measureBalanced(seeds),
  territories: measureTerritories,
  ward: () => measureWard(peers),
  density: () => measureDensity(peers),
  mixture: () => measureMixture(peers),
  long: measureLongRuns,
  workers: () => measureWorkers(peers, seeds),
  memory: () =>
    ["1", "2"].forEach((workers) =>
      run(process.execPath, "--expose-gc", "dist/bench/memory.mjs", workers),
    ),
  growth: measureGrowth,
  reading: async () =>
    peers.chromium &&
    printTable(
      "1,000,000 by 10 cells to a matrix, in Chromium",
      await peers.chromium.measure("measureReading"),
    ),
  lines: () => measureOrderLines(peers.chromium),
  pane: () => peers.chromium && run("npx", "playwright", "test", "--config", "bench"),
};

try {
  for (const part of command.opts().only?.split(",") ?? Object.keys(PARTS)) await PARTS[part]();
} finally {
  peers.scikitLearn?.close();
  await peers.chromium?.close();
}
