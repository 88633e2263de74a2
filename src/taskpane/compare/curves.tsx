import { useMemo, type ReactElement } from "react";
import { kCurves, type Comparison } from "../../report/charts/k-curves";
import type { ScatterChart } from "../../report/plan/chart";
import { ChartView } from "../charts/chart-view";

export function Curves(props: Comparison & { onPick?: (k: number) => void }): ReactElement {
  const { ks, scores, chooseBy, k, picked, objective, onPick } = props;
  const curves = useMemo(
    () => kCurves({ ks, scores, chooseBy, k, picked, objective }).map(compact),
    [ks, scores, chooseBy, k, picked, objective],
  );
  return (
    <>
      {curves.map((curve) => (
        <ChartView key={curve.title} chart={curve} onPick={onPick} />
      ))}
    </>
  );
}

/** The pane is narrow, and the text around a curve says what a legend and titles would. */
function compact({ xAxis, yAxis, ...curve }: ScatterChart): ScatterChart {
  return {
    ...curve,
    hasLegend: false,
    xAxis: { ...xAxis, title: "" },
    yAxis: { ...yAxis, title: "" },
  };
}
