import type { ReactElement } from "react";
import { MOST_DRAWN_CLUSTERS } from "../../report/style/palette";
import { count } from "../numbers/shown";
import { Swatch } from "../result/swatch";

interface Props {
  names: readonly string[];
  sizes?: readonly number[];
  /** What the sizes count. */
  noun?: string;
  most?: number;
}

export function ClusterNames({
  names,
  sizes,
  noun = "row",
  most = MOST_DRAWN_CLUSTERS,
}: Props): ReactElement {
  return (
    <ol className="cluster-names" aria-label="Clusters">
      {names.slice(0, most).map((name, label) => (
        <li key={label}>
          <Swatch cluster={label + 1} />
          <span className="cluster-name">{name}</span>
          {sizes && <span className="hint">{count(sizes[label], noun)}</span>}
        </li>
      ))}
      {names.length > most && (
        <li className="hint">and {count(names.length - most, "more cluster")}</li>
      )}
    </ol>
  );
}
