import type { ReactElement, ReactNode } from "react";
import type { Fix } from "../common/notes";
import { Message } from "./controls/message";
import { onDemand } from "./controls/on-demand";
import { FormulaSection } from "./export/formula-section";
import type { TableActions } from "./models/reuse";
import { SavedModelsSection } from "./models/saved-models-section";
import type { ShownResult } from "./run/results";
import type { Jobs } from "./run/use-jobs";

const ResultSection = onDemand(async () => (await import("./result/result-section")).ResultSection);
const AssignedSection = onDemand(
  async () => (await import("./models/assigned-section")).AssignedSection,
);

interface Props extends Partial<ShownResult> {
  jobs: Jobs;
  table: TableActions;
  isComparing: boolean;
  onFix: (fix: Fix) => void;
  /** Unset for a workbook that cannot calculate. */
  onInsertFormula?: () => Promise<string>;
  /** The comparison, which follows the result. */
  children: ReactNode;
}

const CHANGES = { range: "The range has", settings: "The settings have" };

export function ResultTab(props: Props): ReactElement {
  const { outcome, changed, jobs, table, isComparing, onFix, onInsertFormula, children } = props;
  const { adding, saved, addScoringSheet } = jobs;
  const actions = outcome && {
    onFix,
    onAdd: adding.add,
    onShowTable: () => adding.show(outcome.source),
    onRemove: () => jobs.remove(outcome),
  };
  return (
    <>
      {!outcome && !isComparing && jobs.run.state.status !== "running" && (
        <p className="empty">Press Run, and the clusters are shown here.</p>
      )}
      {changed && (
        <Message kind="info">
          {CHANGES[changed]} changed since this result. Run makes a new one.
        </Message>
      )}
      {actions &&
        ("prediction" in outcome ? (
          <AssignedSection key={outcome.sheet.name} outcome={outcome} {...actions} />
        ) : (
          <ResultSection
            key={outcome.sheet.name}
            outcome={outcome}
            {...actions}
            onRename={jobs.rename}
            onWork={jobs.finishFirst}
            onScoringSheet={addScoringSheet}
          />
        ))}
      {children}
      <section className="options">
        {onInsertFormula && <FormulaSection key={table.address} onInsert={onInsertFormula} />}
        <SavedModelsSection saved={saved} table={table} onScoringSheet={addScoringSheet} />
      </section>
    </>
  );
}
