import type { Steps } from "../../common/progress";
import type { FitTask } from "../methods/method";
import type { Settings } from "../options/options";
import type { Decision } from "./decision";

export function* decideMethod({ settings }: FitTask<Settings>): Steps<Decision | undefined> {
  if (!settings.auto) return undefined;
  yield { phase: "comparing", fraction: 0 };
  return { options: { auto: false }, notes: [] };
}
