import pLimit from "p-limit";
import { throwIfCancelled, untilCancelled } from "../common/progress";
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
    const { signal } = controller;
    invocation.onCanceled = () => controller.abort();
    const addresses = invocation.parameterAddresses ?? [];
    try {
      return await inTurn(() => {
        throwIfCancelled(signal);
        // A request to Excel can hang for ever, and must not keep its turn once it is cancelled.
        const args: Arguments = [data, k, options, centroids];
        return untilCancelled(kMeansFormula(analyst, args, addresses, signal), signal);
      });
    } catch (error) {
      // #VALUE! and #N/A are the only errors that show a message.
      // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel knows only this class
      throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, messageOf(error));
    }
  }

  CustomFunctions.associate("KMEANS", kMeans);
}
