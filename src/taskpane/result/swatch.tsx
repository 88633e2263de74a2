import type { ReactElement } from "react";
import { clusterColour } from "../../report/style/palette";

/** A cluster's number, from 1, on its colour. */
export function Swatch({ cluster }: { cluster: number }): ReactElement {
  const { fill, font } = clusterColour(cluster);
  return (
    <span className="swatch" style={{ background: fill, color: font }}>
      {cluster}
    </span>
  );
}
