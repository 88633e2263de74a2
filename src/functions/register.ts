import pLimit from "p-limit";
import { messageOf } from "../common/message";
import { throwIfCancelled, untilCancelled } from "../common/progress";
import type { SharedAnalyst } from "../workers/shared/shared-analyst";
import type { Call } from "./arguments";
import { elbow } from "./elbow";
import { centroids, clusters, distances, model, silhouettes, summary } from "./fit-formulas";
import type { FormulaName } from "./metadata";
import { predict } from "./predict";
import { requireDeliverable, type Spill } from "./spill";

type Formula = (call: Call, args: never) => Promise<Spill>;

const FORMULAS: Record<FormulaName, Formula> = {
  KMEANS: clusters,
  "KMEANS.CENTROIDS": centroids,
  "KMEANS.DISTANCES": distances,
  "KMEANS.SILHOUETTE": silhouettes,
  "KMEANS.SUMMARY": summary,
  "KMEANS.ELBOW": elbow,
  "KMEANS.PREDICT": predict,
  "KMEANS.MODEL": model,
};

/** A recalculation calls every formula at once, and Excel fails beyond 50 waiting batches. */
const LOOK_UPS_AT_ONCE = 2;

/** Call it as the script loads: a formula that is associated later can show #NAME? on opening. */
export function registerFunctions(analyst: SharedAnalyst): void {
  const queue = pLimit(LOOK_UPS_AT_ONCE);

  function callOf(invocation: CustomFunctions.CancelableInvocation): Call {
    const controller = new AbortController();
    const { signal } = controller;
    invocation.onCanceled = () => controller.abort();
    const inTurn: Call["inTurn"] = (lookUp) =>
      queue(() => {
        throwIfCancelled(signal);
        // A request to Excel can hang for ever, and must not keep its turn once it is cancelled.
        return untilCancelled(lookUp(), signal);
      });
    return { analyst, addresses: invocation.parameterAddresses ?? [], signal, inTurn };
  }

  for (const [id, formula] of Object.entries(FORMULAS)) {
    CustomFunctions.associate(id, async (...args: unknown[]): Promise<Spill> => {
      const call = callOf(args.pop() as CustomFunctions.CancelableInvocation);
      try {
        return requireDeliverable(await formula(call, args as never));
      } catch (error) {
        // #VALUE! and #N/A are the only errors that show a message.
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel knows only this class
        throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, messageOf(error));
      }
    });
  }
}
