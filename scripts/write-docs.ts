import { readFileSync, writeFileSync } from "node:fs";
import { withOptionTables } from "./options-page";

const PAGE = "docs/options.md";

writeFileSync(PAGE, withOptionTables(readFileSync(PAGE, "utf8")));
