import { functionsMetadata } from "../../src/functions/metadata";
import { registerFunctions } from "../../src/functions/register";
import { SharedAnalyst } from "../../src/workers/shared/shared-analyst";
import { useExcel } from "../fixtures/excel";
import { channelWorkers } from "../fixtures/worker";
import type { HostOptions, SheetOptions } from "../host";

export const ref = (address: string) => ({
  ref: address.includes("!") ? address : `Sheet1!${address}`,
});

export const failure = (text: string) => ({
  error: "#VALUE!",
  message: expect.stringContaining(text),
});

/** Gives each test a host with these cells on Sheet1, and the formulas registered in it. */
export function useFormulas() {
  let analyst: SharedAnalyst;
  afterEach(() => {
    analyst.endIdleWorkers();
    jest.restoreAllMocks();
  });
  const startExcel = useExcel({ isHurried: true });

  return async (cells, { platform, ...options }: SheetOptions & HostOptions = {}) => {
    const host = await startExcel({
      platform,
      functions: functionsMetadata("https://localhost:3000"),
    });
    host.addSheet("Sheet1", cells, options);
    const workers = channelWorkers();
    const spawn = jest.fn(workers.spawn);
    analyst = new SharedAnalyst(spawn);
    registerFunctions(analyst);
    const call = (name: string, ...args) =>
      host.callFunction(name, args).result as Promise<(string | number)[][]>;
    const kMeans = async (...args) => {
      const shown = await call("KMEANS", ...args);
      return Array.isArray(shown) ? shown.flat() : shown;
    };
    return { host, call, kMeans, spawn, alive: workers.alive };
  };
}
