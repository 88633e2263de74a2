import type { ReactElement } from "react";
import type { ClusterMap } from "../../analysis/methods/maps";
import { countScale } from "../../report/style/palette";
import { count } from "../numbers/shown";
import { scaleColour } from "../theme/colour";

/** Beyond these, a cell is too narrow for its number, and the cells are too many to draw. */
const MOST_ACROSS_WITH_NUMBERS = 10;
const MOST_CELLS = 2_500;

export function CountMap({ map }: { map: ClusterMap }): ReactElement {
  const { across, down, cells, counts } = map;
  if (across * down > MOST_CELLS) return <p className="hint">The sheet has the map of counts.</p>;
  const scale = countScale(Math.max(...counts.flat()), 0);
  const clusterAt = new Map(cells.map(({ row, column }, at) => [`${row} ${column}`, at + 1]));
  const hasNumbers = across <= MOST_ACROSS_WITH_NUMBERS;

  const cell = (rows: number, row: number, column: number): ReactElement => {
    const cluster = clusterAt.get(`${row + 1} ${column + 1}`);
    return (
      <td
        key={column}
        title={cluster ? `Cluster ${cluster}: ${count(rows, "row")}` : "No rows"}
        style={{ background: scaleColour(scale, rows) }}
      >
        {hasNumbers && rows > 0 && rows}
      </td>
    );
  };
  return (
    <div>
      <table className={hasNumbers ? "count-map" : "count-map fine"}>
        <caption>Rows in each cell</caption>
        <tbody>
          {counts.map((line, row) => (
            <tr key={row}>{line.map((rows, column) => cell(rows, row, column))}</tr>
          ))}
        </tbody>
      </table>
      <p className="hint">Darker cells hold more rows. Point at a cell for its cluster.</p>
    </div>
  );
}
