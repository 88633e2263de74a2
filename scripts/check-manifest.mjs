import { readFileSync } from "node:fs";
import { manifestFaults } from "./manifest-faults.mjs";

const SITE = "dist/web";

const faults = manifestFaults(readFileSync(`${SITE}/manifest.xml`, "utf8"), SITE);
console.log(faults.join("\n") || "The manifest is in order.");
process.exitCode = faults.length > 0 ? 1 : 0;
