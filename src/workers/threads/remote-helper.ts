import { transfer, wrap, type Endpoint } from "comlink";
import type { Helper } from "../../engine/parallel/scheduler";
import type { HelperJob } from "./helper-job";

export interface Thread {
  endpoint: Endpoint;
  /** For a thread that cannot be loaded, or dies. */
  onFailure: (listener: (error: unknown) => void) => void;
  end: () => void;
}

/** Rows are handed over and not shared, since Excel on the web has no shared memory. */
export function remoteHelper({ endpoint, onFailure, end }: Thread): Helper {
  const job = wrap<HelperJob>(endpoint);
  const failure = new Promise<never>((_, reject) => onFailure(reject));
  // It may fail while nothing is asked of it.
  failure.catch(() => undefined);
  return {
    load(rows, settings) {
      const handedOver = transfer(rows, [rows.data.values.buffer, rows.weights.buffer]);
      return Promise.race([job.load(handedOver, settings), failure]);
    },
    perform: (task) => Promise.race([job.perform(task), failure]),
    terminate: end,
  };
}
