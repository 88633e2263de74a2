import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import type { Threads } from "../../engine/parallel/scheduler";
import { remoteHelper } from "../threads/remote-helper";

/** The build puts helper.worker.ts beside this code, as helper.mjs. */
export function nodeThreads(): Threads {
  return {
    count: availableParallelism(),
    spawn() {
      // The program's own flags, such as --input-type, may not suit a helper.
      const worker = new Worker(new URL("./helper.mjs", import.meta.url), { execArgv: [] });
      return remoteHelper({
        endpoint: nodeEndpoint(worker),
        onFailure: (listener) => worker.on("error", listener).on("exit", listener),
        end: () => void worker.terminate(),
      });
    },
  };
}
