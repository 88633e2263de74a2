import type { ReactElement } from "react";
import type { Histogram } from "../../table/columns/distribution";

const SIZE = { width: 60, height: 14, widestBar: 12 };

/** The bars of numbers all but touch, and those of answers stand apart. */
export function HistogramBars({ of, counts }: Histogram): ReactElement {
  const { width, height, widestBar } = SIZE;
  const step = Math.min(Math.floor(width / counts.length), widestBar);
  const bar = step - (of === "numbers" ? 1 : 5);
  const most = Math.max(...counts);
  // However few its rows, a bar can be seen.
  const outline = counts.map((count, at) => {
    const tall = Math.ceil((height * count) / most);
    return `M${at * step} ${height}v${-tall}h${bar}v${tall}z`;
  });
  return (
    <svg className="histogram" width={width} height={height} aria-hidden>
      <path d={outline.join("")} />
    </svg>
  );
}
