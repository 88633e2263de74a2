import { messageOf } from "../common/message";
import { Bursts } from "../workbook/excel/bursts";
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

/** Call it as the script loads: a formula that is associated later can show #NAME? on opening. */
export function registerFunctions(analyst: SharedAnalyst): void {
  const bursts = new Bursts();

  function callOf(invocation: CustomFunctions.CancelableInvocation): Call {
    const controller = new AbortController();
    const { signal } = controller;
    invocation.onCanceled = () => controller.abort();
    return { analyst, bursts, addresses: invocation.parameterAddresses ?? [], signal };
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
