import { DefaultButton } from "@fluentui/react";
import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { renamed } from "../../analysis/analyze";
import type { Fix } from "../../common/notes";
import { sum } from "../../common/numbers";
import type { ClusteredSheet } from "../../jobs/run";
import { movesSummary } from "../../report/sections/moves";
import { fitColumns } from "../../report/tables/main";
import { verdict } from "../../report/text/verdict";
import { AddButton } from "../adding/on-demand";
import type { AddToTable } from "../adding/use-adding";
import { Message } from "../controls/message";
import { ScoringButton } from "../export/scoring-button";
import { withReadingFixes, type AddScoringSheet } from "../models/reuse";
import { Decisions } from "../notes/decisions";
import { NoteList } from "../notes/note-list";
import { count, shownText } from "../numbers/shown";
import { ClusterList } from "./cluster-list";
import { CountMap } from "./count-map";
import { RemoveButton } from "./remove-button";
import { ClusterScatter, Dendrogram } from "./result-charts";
import { UnusualList } from "./unusual-list";
import { useSpotlight } from "./use-spotlight";

interface Props {
  outcome: ClusteredSheet;
  /** While the sheet with the new names is written. */
  isBusy: boolean;
  onFix: (fix: Fix) => void;
  onAdd: AddToTable;
  onRemove: () => Promise<void>;
  onRename: (names: string[]) => void;
  onScoringSheet: AddScoringSheet;
}

export function ResultSection(props: Props): ReactElement {
  const { outcome, isBusy, onFix, onAdd, onRemove, onRename, onScoringSheet } = props;
  const { result, sheet } = outcome;
  const { analysis } = result;
  const { refresh, model } = analysis;
  const allNotes = [...analysis.notes, ...sheet.notes];
  const notes = refresh ? withReadingFixes(allNotes) : allNotes;
  const wasAutomatic = notes.some(({ code }) => code === "k-chosen");

  const [typed, setTyped] = useState(analysis.names);
  const names = useMemo(
    () => typed.map((name, label) => name.trim() || analysis.names[label]),
    [typed, analysis],
  );
  const chartedNames = useDeferredValue(names);
  const isRenamed = names.some((name, label) => name !== analysis.names[label]);

  const add = (): ReturnType<AddToTable> =>
    onAdd(outcome.source, { ...renamed(result, names).analysis, asRead: result.asRead });

  const section = useSpotlight(outcome);

  return (
    <section className="result" aria-label="Result" tabIndex={-1} ref={section}>
      <fieldset className="fields" disabled={isBusy}>
        <Message kind="success">
          Grouped {count(sum(analysis.sizes), "row")} into {count(analysis.k, "cluster")}. See the
          sheet <b>{sheet.name}</b>.
        </Message>
        <AddButton onAdd={add} />
        {refresh?.moves && <p className="verdict">{movesSummary(refresh.moves)}</p>}
        <div>
          <p className="verdict">{verdict(analysis)}</p>
          <Decisions notes={notes} onFix={onFix} />
          {wasAutomatic && <p className="hint">{analysis.kChoice?.reason}</p>}
          {analysis.runs && analysis.runs.length > 1 && (
            <p className="verdict">
              {analysis.foundBest} of {count(analysis.runs.length, "start")} found this result.
            </p>
          )}
        </div>
        <div className="notes">
          <NoteList
            notes={notes.filter(({ code }) => code !== "k-chosen")}
            fixSuffix={refresh ? " and refresh again" : " and run again"}
            onFix={onFix}
          />
        </div>
        <Dendrogram result={result} />
        {analysis.map && <CountMap map={analysis.map} />}
        <div>
          <ClusterList
            analysis={analysis}
            names={typed}
            onRename={(label, name) => setTyped(typed.map((old, i) => (i === label ? name : old)))}
            onEnter={() => isRenamed && onRename(names)}
          />
          {isRenamed && (
            <DefaultButton
              className="rename"
              text="Make a new sheet with these names"
              onClick={() => onRename(names)}
            />
          )}
          <p className="hint">
            {isRenamed
              ? `The clusters stay the same, and ${sheet.name} is kept as it is.`
              : "Type over a name to change it."}
          </p>
        </div>
        <UnusualList result={result} />
        <div className="reply">
          <ScoringButton
            saved={{ name: sheet.name, model }}
            disabled={isRenamed}
            onAdd={onScoringSheet}
          />
          <p className="hint">
            {isRenamed
              ? "For a scoring sheet with these names, first make the new sheet."
              : "A scoring sheet gives new rows their cluster, without the add-in."}
          </p>
        </div>
        <ClusterScatter result={result} names={chartedNames} />
        <dl className="figures">
          {fitColumns(analysis).map(({ heading, values, numberFormat }) => (
            <div key={heading}>
              <dt>{heading}</dt>
              <dd>{shownText(values[0], numberFormat)}</dd>
            </div>
          ))}
        </dl>
        <RemoveButton name={sheet.name} hasModel onRemove={onRemove} />
      </fieldset>
    </section>
  );
}
