import { messageOf } from "../common/message";
import type { SharedAnalyst } from "../workers/shared/shared-analyst";
import type { Calculate } from "./formulas";
import { FORMULA_NAMES } from "./metadata";
import type { Spill } from "./spill";

/**
 * Call it as the script loads: a formula that is associated later can show #NAME? on opening. The
 * formulas' code is fetched at the first call, which spares the pane's start.
 */
export function registerFunctions(analyst?: SharedAnalyst): void {
  let calculate: Calculate | undefined;

  for (const name of FORMULA_NAMES) {
    CustomFunctions.associate(name, async (...args: unknown[]): Promise<Spill> => {
      const invocation = args.pop() as CustomFunctions.CancelableInvocation;
      const controller = new AbortController();
      invocation.onCanceled = () => controller.abort();
      const caller = { addresses: invocation.parameterAddresses ?? [], signal: controller.signal };
      try {
        const { calculator } = await import("./formulas");
        calculate ??= calculator(analyst);
        return await calculate(name, args, caller);
      } catch (error) {
        // #VALUE! and #N/A are the only errors that show a message.
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel knows only this class
        throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, messageOf(error));
      }
    });
  }
}
