import { releaseProxy, wrap, type Endpoint, type Remote } from "comlink";
import { cancellation, throwIfCancelled } from "../common/progress";

export type Spawn = () => Endpoint & { terminate: () => void };

/**
 * Gives one job a worker of its own. Cancelling ends the worker, which stops it at once, even in
 * the middle of a WebAssembly call; Excel on the web has no shared memory to signal through.
 */
export async function withWorker<Api, Result>(
  spawn: Spawn,
  signal: AbortSignal | undefined,
  job: (remote: Remote<Api>) => Promise<Result>,
): Promise<Result> {
  throwIfCancelled(signal);
  const worker = spawn();
  const remote = wrap<Api>(worker);
  let cancel = (): void => undefined;
  try {
    return await new Promise<Result>((resolve, reject) => {
      cancel = () => reject(cancellation(signal as AbortSignal));
      signal?.addEventListener("abort", cancel);
      worker.addEventListener("error", () => reject(workerFailure()));
      job(remote).then(resolve, reject);
    });
  } finally {
    signal?.removeEventListener("abort", cancel);
    // Holding the proxy until here matters: once it is garbage, comlink hangs up on the worker.
    remote[releaseProxy]();
    worker.terminate();
  }
}

function workerFailure(): Error {
  return new Error(
    "The background calculation could not be loaded, or ran out of memory. " +
      "Check your connection and try again, or use fewer rows.",
  );
}
