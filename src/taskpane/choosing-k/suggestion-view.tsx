import { Link } from "@fluentui/react";
import { useMemo, type ReactElement } from "react";
import type { Suggestion } from "../../analysis/suggest";
import type { Fix } from "../../common/notes";
import { kCurves, type Comparison } from "../../report/charts/k-curves";
import type { ScatterChart } from "../../report/plan/chart";
import { Announced } from "../access/announced";
import { ChartView } from "../charts/chart-view";
import { NoteList } from "../notes/note-list";
import { count, shownText } from "../numbers/shown";
import { ProgressBar } from "../run/progress-bar";
import type { Comparing } from "./use-suggestion";

interface Props {
  state: Comparing | { status: "done"; suggestion: Suggestion };
  rule: Comparison["chooseBy"];
  objective: Comparison["objective"];
  picked: number | undefined;
  onPick: (k: number) => void;
  onFix: (fix: Fix) => void;
  onClose: () => void;
}

export function SuggestionView(props: Props): ReactElement {
  const { state, rule, objective, picked, onPick, onFix, onClose } = props;
  const suggestion = state.status === "done" ? state.suggestion : undefined;
  const { scores } = state.status === "done" ? state.suggestion : state;
  const planned = state.status === "comparing" ? state.ks : undefined;
  const advised = suggestion?.k;
  const curves = useMemo(
    () =>
      kCurves({ ks: planned, scores, chooseBy: rule, k: advised, picked, objective }).map(compact),
    [planned, scores, rule, advised, picked, objective],
  );

  return (
    <section className="fields suggestion" aria-label="Suggestion">
      {state.status === "comparing" && <ProgressBar progress={state.progress} />}
      {suggestion && (
        <Announced>
          <div className="field-title">
            <span>
              <i className="advice-mark" aria-hidden>
                ◆
              </i>{" "}
              Advice: {count(suggestion.k, "cluster")}
            </span>
            <Link onClick={onClose}>Close</Link>
          </div>
          <p>{suggestion.reason}</p>
        </Announced>
      )}
      <div className="notes">
        <NoteList notes={suggestion?.notes ?? []} onFix={onFix} />
      </div>
      {curves.map((curve) => (
        <ChartView key={curve.title} chart={curve} onPick={onPick} />
      ))}
      {scores.length > 0 && (
        <div>
          <ScoreTable scores={scores} advised={advised} picked={picked} onPick={onPick} />
          <p className="hint">
            Click a point or a row to use that k.
            {suggestion?.silhouetteSampleSize &&
              ` Silhouettes are from a sample of ${count(suggestion.silhouetteSampleSize, "row")}.`}
          </p>
        </div>
      )}
    </section>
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

type ScoreProps = Pick<Comparison, "scores" | "picked"> & {
  advised?: number;
  onPick: (k: number) => void;
};

/** A click anywhere on a row picks its k. The button in it is for the keyboard. */
function ScoreTable({ scores, advised, picked, onPick }: ScoreProps): ReactElement {
  // The pane has room for four columns.
  const hasBic = scores[0].bic !== undefined;
  return (
    <table className="scores" aria-label="Scores for each k">
      <thead>
        <tr>
          <th scope="col">k</th>
          <th scope="col">{hasBic ? "BIC" : "Explained"}</th>
          <th scope="col">Silhouette</th>
          <th scope="col">Smallest cluster</th>
        </tr>
      </thead>
      <tbody>
        {scores.map(({ k, bic, explained, silhouette, smallestSize }) => (
          <tr key={k} className={k === picked ? "picked" : undefined} onClick={() => onPick(k)}>
            <th scope="row">
              <button
                type="button"
                aria-label={`Use k = ${k}${k === advised ? ", the advice" : ""}`}
                aria-pressed={k === picked}
              >
                {k}
                {k === advised && <span className="advice-mark"> ◆</span>}
              </button>
            </th>
            <td>
              {bic === undefined ? shownText(explained ?? "n/a", "0.0%") : shownText(bic, "#,##0")}
            </td>
            <td>{shownText(silhouette ?? "n/a", "0.000")}</td>
            <td>{shownText(smallestSize, "#,##0")}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
