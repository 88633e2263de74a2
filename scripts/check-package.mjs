// Installs the package outside the checkout, from a tarball and from git, and uses it there.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { copyFile, mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs, promisify } from "node:util";
import { strFromU8, unzipSync } from "fflate";

const TSC = resolve("node_modules/typescript/bin/tsc");
const TSC_FLAGS = ["--strict", "--module", "nodenext", "--target", "es2022"];
const INSTALL_FLAGS = ["--no-audit", "--no-fund", "--prefer-offline"];
/** A git install fetches every development package, which takes longer than all the rest. */
const BUILD_TOOLS =
  /^(assemblyscript|typescript|jiti|@swc\/core|swc-loader|webpack(-cli)?|.*-webpack-plugin)$/;

const { values: flags } = parseArgs({ options: { "all-tools": { type: "boolean" } } });
const scratch = await mkdtemp(join(tmpdir(), "cluster-analysis-"));
// Side by side, since each has to build the package.
await Promise.all([check("tarball", packTarball), check("git", commitSnapshot)]);
await rm(scratch, { recursive: true });

async function check(route, makeSource) {
  const project = join(scratch, route);
  try {
    await mkdir(project);
    await writeFile(join(project, "package.json"), '{ "private": true }');
    await run(project, "npm", "install", ...INSTALL_FLAGS, await makeSource());
    await Promise.all([checkCommand(project), checkLibrary(project)]);
    console.log(`From ${route}: the command and the library work (${process.uptime() | 0} s).`);
  } catch (error) {
    console.error(`From ${route}: ${error.message}\n${error.stdout ?? ""}`);
    process.exitCode = 1;
  }
}

async function packTarball() {
  // An earlier build would hide a pack that builds nothing.
  for (const built of ["dist/node", "dist/types"])
    await rm(built, { recursive: true, force: true });
  const printed = await run(".", "npm", "pack", "--pack-destination", scratch);
  return join(scratch, printed.trim().split("\n").at(-1));
}

/** Into a repository of its own, so that uncommitted changes are checked too. */
async function commitSnapshot() {
  const repository = join(scratch, "snapshot.git");
  const git = (...args) => run(".", "git", "--git-dir", repository, "--work-tree", ".", ...args);
  const author = ["-c", "user.name=Check", "-c", "user.email=check@example.org"];
  await run(scratch, "git", "init", "--bare", repository);
  // .gitignore names the folder, and so misses a link to one.
  await mkdir(join(repository, "info"), { recursive: true });
  await writeFile(join(repository, "info/exclude"), "node_modules\n");
  await git("add", "--all");
  if (!flags["all-tools"]) {
    const blob = await git("hash-object", "-w", await writeLeanPackageJson());
    await git("update-index", "--cacheinfo", `100644,${blob.trim()},package.json`);
  }
  await git(...author, "commit", "--quiet", "--no-gpg-sign", "--message", "Snapshot");
  return `git+${pathToFileURL(repository)}`;
}

async function writeLeanPackageJson() {
  const whole = JSON.parse(await readFile("package.json", "utf8"));
  const tools = Object.entries(whole.devDependencies).filter(([name]) => BUILD_TOOLS.test(name));
  const path = join(scratch, "lean.json");
  await writeFile(path, JSON.stringify({ ...whole, devDependencies: Object.fromEntries(tools) }));
  return path;
}

async function checkCommand(project) {
  await copyFile("assets/sample-customers.csv", join(project, "customers.csv"));
  const command = join(project, "node_modules/.bin/cluster-analysis");
  const { sizes } = JSON.parse(
    await run(project, command, "customers.csv", "--k", "4", "--json", "--out", "result.xlsx"),
  );
  // The four groups that the sample was drawn from.
  assert.deepEqual(sizes, [42, 36, 26, 16]);
  const parts = unzipSync(await readFile(join(project, "result.xlsx")));
  assert.match(strFromU8(parts["xl/workbook.xml"]), /name="Cluster Analysis \(1\)"/);

  await writeFile(join(project, "towns.csv"), "Lat,Lon\n53,-6\n51,0\n52,13\n52,21");
  await run(
    project,
    command,
    "towns.csv",
    "--k",
    "2",
    "--metric",
    "haversine",
    "--out",
    "map.xlsx",
  );
  const map = unzipSync(await readFile(join(project, "map.xlsx")))["xl/charts/chart1.xml"];
  assert.match(strFromU8(map), /Coasts and borders/);
}

async function checkLibrary(project) {
  await copyFile("test/scripts/consumer/main.mts", join(project, "main.mts"));
  await run(project, process.execPath, TSC, ...TSC_FLAGS, "--skipDefaultLibCheck", "main.mts");
  const printed = await run(project, process.execPath, "main.mjs");
  assert.deepEqual(JSON.parse(printed), [[1, 1, 2], [2], 0.5, "Refusal"]);
}

async function run(cwd, command, ...args) {
  return (await promisify(execFile)(command, args, { cwd })).stdout;
}
