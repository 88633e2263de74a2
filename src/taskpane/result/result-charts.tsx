import { Dropdown } from "@fluentui/react";
import { useMemo, useState, type ReactElement } from "react";
import type { RunResult } from "../../analysis/analyze";
import { dendrogramChart } from "../../report/charts/dendrogram";
import { mapChart, mapKey } from "../../report/charts/map";
import { scatterChart } from "../../report/charts/scatter";
import { ChartView } from "../charts/chart-view";
import { GeoJsonButton } from "../export/geojson-button";

export function ClusterScatter({ result }: { result: RunResult }): ReactElement {
  const [x, setX] = useState(0);
  const [y, setY] = useState(1);
  // The cards above it are its legend.
  const chart = useMemo(
    () => ({ ...scatterChart(result, [x, y]), hasLegend: false }),
    [result, x, y],
  );

  const options = result.scatter.axes.map(({ title }, key) => ({ key, text: title, title }));
  const picker = (label: string, axis: number, pick: (axis: number) => void): ReactElement => (
    <Dropdown
      label={label}
      selectedKey={axis}
      options={options}
      onChange={(_, option) => pick(Number(option?.key))}
    />
  );
  return (
    <div>
      <ChartView chart={chart} />
      <p className="hint">Point at a dot for its row. Diamonds are centres.</p>
      <div className="axis-pickers">
        {picker("Horizontal", x, setX)}
        {picker("Vertical", y, setY)}
      </div>
    </div>
  );
}

export function PlaceMap({ result }: { result: RunResult }): ReactElement {
  const chart = useMemo(() => mapChart(result, "small"), [result]);
  return (
    <>
      <div className="place-map">
        <ChartView chart={chart} />
        <p className="hint">Point at a dot for its row. {mapKey(result)}</p>
      </div>
      <GeoJsonButton result={result} />
    </>
  );
}

export function Dendrogram({ result }: { result: RunResult }): ReactElement | null {
  const chart = useMemo(() => {
    const tree = dendrogramChart(result);
    // The list of clusters is its legend.
    return tree && { ...tree, hasLegend: false };
  }, [result]);
  if (!chart) return null;
  return (
    <div>
      <ChartView chart={chart} />
      <p className="hint">
        Branches that join lower down are more alike. Each cluster has its colour.
      </p>
    </div>
  );
}
