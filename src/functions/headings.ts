import { storedMetric } from "../analysis/model/model";
import { withDefaults, type Options } from "../analysis/options";
import { objectiveName } from "../report/metric-words";

/** As a result sheet words it. */
export function objectiveHeading(options: Options): string {
  return objectiveName(storedMetric(withDefaults(options).metric));
}
