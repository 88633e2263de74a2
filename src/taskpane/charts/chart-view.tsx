import { Link } from "@fluentui/react";
import {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactElement,
} from "react";
import type { Chart } from "../../report/plan/chart";
import { Message } from "../controls/message";
import { currentAppearance, onAppearanceChange } from "../theme/appearance";
import { describeChart } from "./describe-chart";

interface Props {
  /** It is drawn again whenever this is another object. */
  chart: Chart;
  /** Gets the x of the point that was clicked. */
  onPick?: (x: number) => void;
}

/** Any chart of a report, on a canvas. Its container's style sets the height. */
export function ChartView({ chart, onPick }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [hasFailed, setFailed] = useState(false);
  const [retries, setRetries] = useState(0);
  const appearance = useSyncExternalStore(onAppearanceChange, currentAppearance);
  const latestPick = useRef(onPick);
  latestPick.current = onPick;

  useEffect(() => {
    let isWanted = true;
    let clear: (() => void) | undefined;
    import("./draw-chart").then(
      ({ drawChart }) => {
        if (!isWanted || !canvas.current) return;
        setFailed(false);
        const pick = latestPick.current && ((x: number) => latestPick.current?.(x));
        clear = drawChart(canvas.current, chart, pick);
      },
      () => setFailed(true),
    );
    return () => {
      isWanted = false;
      clear?.();
    };
  }, [chart, appearance, retries]);

  const { name, description } = useMemo(() => describeChart(chart), [chart]);
  const descriptionId = useId();
  return (
    <figure className={onPick ? "chart pickable" : "chart"}>
      <figcaption>{chart.title}</figcaption>
      {hasFailed && (
        <Message kind="warning" isQuiet>
          The chart could not be loaded. Check your connection.
          <Link className="fix" onClick={() => setRetries(retries + 1)}>
            Try again
          </Link>
        </Message>
      )}
      <div className="canvas-box">
        <canvas ref={canvas} role="img" aria-label={name} aria-describedby={descriptionId} />
      </div>
      <p id={descriptionId} hidden>
        {description}
      </p>
    </figure>
  );
}
