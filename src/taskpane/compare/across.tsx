// Tables with a column for each cluster.
import type { ReactElement, ReactNode } from "react";
import { Swatch } from "../result/swatch";

export const MOST_ACROSS = 30;

/** It scrolls sideways where the pane is too narrow, so the keyboard must be able to reach it. */
export function Across({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div className="across" role="group" aria-label={label} tabIndex={0}>
      <table>{children}</table>
    </div>
  );
}

export function ClusterHeadings({ k }: { k: number }): ReactElement {
  return (
    <>
      {Array.from({ length: k }, (_, label) => (
        <th key={label} scope="col">
          <Swatch cluster={label + 1} />
        </th>
      ))}
    </>
  );
}
