import type { ReactElement } from "react";
import { forecastOf } from "../../analysis/forecast";
import type { Settings } from "../../analysis/options/options";
import type { Workload } from "../../analysis/prepare/workload";
import { isRefusal } from "../../common/message";
import type { Forecast } from "../../common/progress";
import { forecastLine } from "../../common/time-left";
import { Message } from "../controls/message";
import { inPaneWords } from "../notes/vocabulary";

interface Props {
  workload: Workload;
  settings: Settings;
}

/** Nothing, unless the run would be long. */
export function ForecastLine({ workload, settings }: Props): ReactElement | null {
  const forecast = unlessRefused(() => forecastOf(workload, settings));
  return forecast ? <Message kind="info">{inPaneWords(forecastLine(forecast))}</Message> : null;
}

/** Run will say what is wrong with the options. */
function unlessRefused(forecast: () => Forecast | undefined): Forecast | undefined {
  try {
    return forecast();
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
