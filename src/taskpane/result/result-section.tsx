import { Link } from "@fluentui/react";
import { useRef, type ReactElement } from "react";
import type { Analysis } from "../../analysis/analyze";
import type { Fix } from "../../common/notes";
import { sum } from "../../common/numbers";
import type { Renamed } from "../../jobs/rename-cluster";
import type { ClusteredSheet } from "../../jobs/run";
import { movesSummary } from "../../report/sections/moves";
import { fitColumns } from "../../report/tables/main";
import { findings } from "../../report/text/findings";
import { rowNoun } from "../../report/text/row-noun";
import { cautionsOf, standingOf, verdict } from "../../report/text/verdict";
import { AddButton } from "../adding/add-button";
import type { AddToTable } from "../adding/use-adding";
import { Fold } from "../controls/fold";
import { Message } from "../controls/message";
import { ScoringButton } from "../export/scoring-button";
import { withReadingFixes, type AddScoringSheet } from "../models/reuse";
import { Decisions } from "../notes/decisions";
import { isWarning, NoteList } from "../notes/note-list";
import { count, shownText } from "../numbers/shown";
import { ClusterList } from "./cluster-list";
import { CountMap } from "./count-map";
import { RemoveButton } from "./remove-button";
import { ClusterScatter, Dendrogram, PlaceMap } from "./result-charts";
import { SimpleRules } from "./simple-rules";
import { UnusualList } from "./unusual-list";
import { useInTurn } from "./use-in-turn";
import { useSpotlight } from "./use-spotlight";

/** `label` counts from 0. */
export type RenameCluster = (done: ClusteredSheet, label: number, name: string) => Promise<Renamed>;

interface Props {
  outcome: ClusteredSheet;
  onFix: (fix: Fix) => void;
  onAdd: AddToTable;
  onShowTable: () => void;
  /** Is told of all work on the result, as soon as it is asked for. */
  onWork: (work: Promise<unknown>) => void;
  onRemove: () => Promise<void>;
  onRename: RenameCluster;
  onScoringSheet: AddScoringSheet;
}

const MESSAGE_KINDS = { good: "success", fair: "info", poor: "warning" } as const;

export function ResultSection(props: Props): ReactElement {
  const { outcome, onFix, onAdd, onRemove, onRename, onScoringSheet } = props;
  const { result, sheet } = outcome;
  const { analysis } = result;
  const { refresh, model } = analysis;
  const allNotes = [...analysis.notes, ...sheet.notes];
  const notes = refresh ? withReadingFixes(allNotes) : allNotes;
  const warnings = notes.filter(isWarning).length;
  const wasAutomatic = notes.some(({ code }) => code === "k-chosen");

  const section = useSpotlight(sheet);
  const noteList = useRef<HTMLDivElement>(null);
  const inTurn = useInTurn(outcome, props.onWork);
  const rename = async (label: number, name: string): Promise<string[]> =>
    (await inTurn.change((done) => onRename(done, label, name))).remarks;
  const add = (): ReturnType<AddToTable> =>
    inTurn.use(({ result: now }) => onAdd(outcome.source, { ...now.analysis, asRead: now.asRead }));
  const addScoringSheet: AddScoringSheet = ({ name }) =>
    inTurn.use(({ result: now }) => onScoringSheet({ name, model: now.analysis.model }));

  return (
    <section className="result fields" aria-label="Result" tabIndex={-1} ref={section}>
      <div className="answer">
        <h2 className="headline">{headline(analysis)}</h2>
        <Message kind={MESSAGE_KINDS[standingOf(analysis)]}>
          {[verdict(analysis), ...cautionsOf(analysis)].join(" ")} See the sheet <b>{sheet.name}</b>
          .
          {warnings > 0 && (
            <>
              {" "}
              <Link underline onClick={() => noteList.current?.focus()}>
                {count(warnings, "warning")}
              </Link>
            </>
          )}
        </Message>
        <AddButton onAdd={add} onShowTable={props.onShowTable} />
        {refresh?.moves && (
          <p className="verdict">{movesSummary(refresh.moves, rowNoun(analysis))}</p>
        )}
      </div>
      {result.places && <PlaceMap result={result} />}
      <div>
        <ClusterList result={outcome.result} onRename={rename} />
        <p className="hint">Type over a name to change it on the sheets and in the saved model.</p>
      </div>
      <Dendrogram result={result} />
      {analysis.map && <CountMap map={analysis.map} />}
      <div className="notes" tabIndex={-1} ref={noteList}>
        <NoteList
          notes={notes.filter(({ code }) => code !== "k-chosen")}
          fixSuffix={refresh ? " and refresh again" : " and run again"}
          onFix={onFix}
        />
      </div>
      <div>
        <Decisions notes={notes} onFix={onFix} />
        {wasAutomatic && <p className="hint">{analysis.kChoice?.reason}</p>}
        {analysis.runs && analysis.runs.length > 1 && (
          <p className="hint">
            {analysis.foundBest} of {count(analysis.runs.length, "start")} found this result.
          </p>
        )}
      </div>
      {!result.places && <ClusterScatter result={result} />}
      <div className="result-folds">
        <SimpleRules result={result} />
        <Fold title={`Unusual rows (${shownText(analysis.unusualRowCount, "#,##0")})`}>
          <UnusualList result={result} />
        </Fold>
        <Fold title="Figures of the fit">
          <dl className="figures">
            {fitColumns(analysis).map(({ heading, values, numberFormat }) => (
              <div key={heading}>
                <dt>{heading}</dt>
                <dd>{shownText(values[0], numberFormat)}</dd>
              </div>
            ))}
          </dl>
        </Fold>
      </div>
      <div className="reply">
        <ScoringButton saved={{ name: sheet.name, model }} onAdd={addScoringSheet} />
        <p className="hint">A scoring sheet gives new rows their cluster, without the add-in.</p>
      </div>
      <RemoveButton name={sheet.name} hasModel onRemove={() => inTurn.use(onRemove)} />
    </section>
  );
}

/** The summary's own, where the result has a value or an outcome. */
function headline(analysis: Analysis): string {
  const { sizes, k } = analysis;
  return (
    findings(analysis).join(" ") ||
    `Grouped ${count(sum(sizes), rowNoun(analysis))} into ${count(k, "cluster")}`
  );
}
