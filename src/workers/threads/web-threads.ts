import type { Threads } from "../../engine/parallel/scheduler";
import { remoteHelper } from "./remote-helper";

/** The helpers of a worker end with it, so cancelling an analysis stops them all. */
export function webThreads(): Threads {
  return {
    count: navigator.hardwareConcurrency || 1,
    spawn() {
      const worker = new Worker(new URL("./helper.worker.ts", import.meta.url));
      return remoteHelper({
        endpoint: worker,
        onFailure: (listener) =>
          worker.addEventListener("error", (event) => {
            // It would otherwise pass for an error of this worker.
            event.preventDefault();
            listener(event);
          }),
        end: () => worker.terminate(),
      });
    },
  };
}
