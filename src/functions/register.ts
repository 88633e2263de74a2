import pLimit from "p-limit";
import { throwIfCancelled } from "../common/progress";
import { messageOf } from "../common/refusal";
import type { Analyst } from "../workers/analyst";
import type { Arguments } from "./arguments";
import { kMeansFormula, type Spill } from "./kmeans";

/** A recalculation calls every formula at once, and each takes a worker and batches of its own. */
const FORMULAS_AT_ONCE = 2;

/** Call it as the script loads: a formula that is associated later can show #NAME? on opening. */
export function registerFunctions(analyst: Analyst): void {
  const inTurn = pLimit(FORMULAS_AT_ONCE);

  async function kMeans(
    ...[data, k, options, centroids, invocation]: [
      ...Arguments,
      CustomFunctions.CancelableInvocation,
    ]
  ): Promise<Spill> {
    const controller = new AbortController();
    invocation.onCanceled = () => controller.abort();
    const addresses = invocation.parameterAddresses ?? [];
    try {
      return await inTurn(() => {
        throwIfCancelled(controller.signal);
        return kMeansFormula(analyst, [data, k, options, centroids], addresses, controller.signal);
      });
    } catch (error) {
      // #VALUE! and #N/A are the only errors that show a message.
      // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel knows only this class
      throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, messageOf(error));
    }
  }

  CustomFunctions.associate("KMEANS", kMeans);
}
