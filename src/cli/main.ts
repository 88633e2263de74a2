import { nodeThreads } from "../workers/node/node-threads";
import { problemOf } from "./disk";
import { REFUSED, run } from "./run";

// Losing the progress or a message is no reason to lose the workbook.
process.stderr.on("error", () => undefined);
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe before the output ends.
  if (error.code === "EPIPE") return;
  process.stderr.write(`The output cannot be written. ${problemOf(error)}\n`);
  process.exit(REFUSED);
});

process.exitCode = await run(
  process.argv.slice(2),
  {
    out: (text) => process.stdout.write(text),
    err: (text) => process.stderr.write(text),
    screen: process.stderr.isTTY ? process.stderr : undefined,
    locale: new Intl.NumberFormat().resolvedOptions().locale,
  },
  nodeThreads(),
);
