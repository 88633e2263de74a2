import { Dropdown } from "@fluentui/react";
import { useMemo, useState, type ReactElement } from "react";
import type { Findings } from "../../analysis/analyze";
import { scatterChart } from "../../report/charts/scatter";
import { ChartView } from "../charts/chart-view";

interface Props {
  findings: Findings;
  names: string[];
}

export function ClusterScatter({ findings, names }: Props): ReactElement {
  const [x, setX] = useState(0);
  const [y, setY] = useState(1);
  const chart = useMemo(() => {
    const named = { ...findings, analysis: { ...findings.analysis, names } };
    // The list of clusters above it is its legend.
    return { ...scatterChart(named, [x, y]), hasLegend: false };
  }, [findings, names, x, y]);

  const options = findings.scatter.axes.map(({ title }, key) => ({ key, text: title, title }));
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
