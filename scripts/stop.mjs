// Removes the sideloaded add-in from desktop Excel.
import { removeFromExcel } from "./office-tools.mjs";

await removeFromExcel().catch((error) => {
  console.error(`\n${error.message}`);
  process.exitCode = 1;
});
