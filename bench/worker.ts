// Runs one of the measurements in a browser's worker, as the add-in runs its analyses.
import { measureReading } from "./reading";

const MEASUREMENTS = { measureReading };

self.onmessage = async ({ data: [name, ...args] }) =>
  self.postMessage(await MEASUREMENTS[name](...args));
