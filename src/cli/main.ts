import { nodeThreads } from "../workers/node/node-threads";
import { run } from "./run";

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await run(
  process.argv.slice(2),
  {
    out: (text) => process.stdout.write(text),
    err: (text) => process.stderr.write(text),
    locale: new Intl.NumberFormat().resolvedOptions().locale,
  },
  nodeThreads(),
);
