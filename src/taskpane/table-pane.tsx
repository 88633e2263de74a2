import { useMemo, type Dispatch, type FormEvent, type ReactElement } from "react";
import type { Fix } from "../common/notes";
import { sourceAddress } from "../workbook/source";
import type { Workbook } from "../workbook/workbook";
import { settingChanges } from "./choices/changes";
import type { Choices } from "./choices/choices";
import { choicesFor, tabFor, type Action, type Draft, type Tab } from "./choices/draft";
import { edited } from "./choices/edit";
import type { Form } from "./choices/form";
import { inForce } from "./choices/in-force";
import { isSameTable } from "./choices/outline";
import { CompareSection } from "./compare/compare-section";
import type { Comparison } from "./compare/use-comparison";
import { onDemand } from "./controls/on-demand";
import { Tabs } from "./controls/tabs";
import { DataTab } from "./data/data-tab";
import type { Following, SelectedTable } from "./data/use-selection";
import { useTypedRange } from "./data/use-typed-range";
import { formulaInserter } from "./export/insert-formula";
import { reopen } from "./models/reopen";
import type { TableActions } from "./models/reuse";
import { isWarning } from "./notes/note-list";
import { usePreview } from "./notes/use-preview";
import { count } from "./numbers/shown";
import { useDepots } from "./picking/use-depots";
import { ResultTab } from "./result-tab";
import { ForecastLine } from "./run/forecast-line";
import { resultFor, withNewest } from "./run/results";
import { RunBar } from "./run/run-bar";
import type { Jobs, Request } from "./run/use-jobs";

const SettingsTab = onDemand(async () => (await import("./options/settings-tab")).SettingsTab);

interface Props {
  workbook: Workbook;
  table: SelectedTable;
  following: Following;
  draft: Draft;
  dispatch: Dispatch<Action>;
  jobs: Jobs;
  comparison: Comparison;
  /** Cells that were picked for a field are still being read. */
  isPicking: boolean;
}

/** The three tabs for the selected table, and Run below them. */
export function TablePane(props: Props): ReactElement {
  const { workbook, table, following, draft, dispatch, jobs, comparison } = props;
  const { outline, source } = table;
  const { choices: typed, lost } = useMemo(() => choicesFor(draft, outline), [draft, outline]);
  const typedRange = useTypedRange(table, following);
  const preview = usePreview(workbook, table, typed);
  const form: Form = {
    ...inForce(typed),
    typed,
    columns: preview.inspection?.columns ?? [],
    isStale: preview.isStale,
    edit(edit) {
      dispatch({ table: outline, edit });
      jobs.run.dismiss();
    },
  };
  useDepots(workbook, table, form);
  const tab = tabFor(draft, outline);
  const { state } = jobs.run;
  const kChoice = comparison.several?.choice;
  const isRunning = state.status === "running";
  const isOfThisTable = isRunning || (state.table && isSameTable(state.table, outline));
  const shown = isRunning
    ? undefined
    : resultFor(jobs.results, outline, typed, jobs.adding.original);
  const outcome = shown?.outcome;

  const choicesOf = (other: SelectedTable): Choices => choicesFor(draft, other.outline).choices;
  /** On the range that is typed, if one is. */
  const start = (more: (coming: SelectedTable) => Partial<Request>): void => {
    if (preview.check.isBusy) preview.check.cancel();
    comparison.stop();
    const request = typedRange.commit().then(
      (coming) => ({ table: coming, choices: choicesOf(coming), ...more(coming) }),
      // The range's field says why.
      () => void dispatch({ table: outline, show: "data" }),
    );
    jobs.start(table, request);
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    // The sheet gets the comparison that is on show.
    start((coming) => (coming.version === table.version ? { kChoice } : {}));
  };
  const fixAndRun = (fix: Fix): void => {
    form.edit({ fix });
    const choices = edited(typed, { fix });
    jobs.start(table, Promise.resolve({ table, choices, reuse: outcome?.reuse }));
  };
  const runWith = (choices: Choices, reuse?: Request["reuse"]): void => {
    form.edit({ replace: choices });
    start(() => ({ table, choices: edited(typed, { replace: choices }), kChoice, reuse }));
  };
  // The range's field shows why a typed range fails.
  const compare = (): void =>
    void typedRange.commit().then(
      (coming) => {
        comparison.ask({ several: true });
        dispatch({ table: coming.outline, show: "result" });
      },
      () => undefined,
    );
  const tableActions: TableActions = {
    address: sourceAddress(source),
    choices: form.choices,
    reuse: (reuse) => start(() => ({ reuse })),
    async reopen({ name, model }) {
      const choices = await reopen(workbook, table, model, typed);
      form.edit({ replace: { ...choices, results: withNewest(typed, name) } });
    },
  };
  const inserter = formulaInserter(
    workbook,
    outcome && shown.changed !== "range" ? { ...outcome, source } : undefined,
  );
  const insertFormula =
    inserter &&
    (() => typedRange.commit().then((coming) => inserter(coming.source, choicesOf(coming))));

  const locked = (fields: ReactElement): ReactElement => (
    <fieldset className="fields" disabled={isRunning}>
      {fields}
    </fieldset>
  );
  const data = <DataTab {...{ table, form, preview, typedRange, lost }} onCompare={compare} />;
  const settings = <SettingsTab form={form} />;
  const result = (
    <ResultTab
      {...shown}
      jobs={jobs}
      table={tableActions}
      isComparing={Boolean(comparison.request)}
      onFix={fixAndRun}
      onInsertFormula={insertFormula}
    >
      <CompareSection
        {...{ workbook, table, form, comparison }}
        models={jobs.saved.models ?? []}
        currentName={outcome && "result" in outcome ? outcome.sheet.name : undefined}
        onRun={runWith}
      />
    </ResultTab>
  );
  const warnings =
    (preview.inspection?.notes.filter(isWarning).length ?? 0) + (preview.problem ? 1 : 0);
  const changes = settingChanges(form);
  const isRunMain = tab !== "result" || !shown || Boolean(shown.changed);

  return (
    <form className="pane" noValidate onSubmit={submit}>
      <Tabs<Tab>
        shown={tab}
        onShow={(show) => dispatch({ table: outline, show })}
        tabs={[
          {
            key: "data",
            title: "Data",
            badge: { count: warnings, text: count(warnings, "warning"), isWarning: true },
            content: locked(data),
          },
          {
            key: "settings",
            title: "Settings",
            badge: { count: changes, text: count(changes, "change") },
            content: locked(settings),
          },
          { key: "result", title: "Result", content: locked(result) },
        ]}
      />
      <RunBar
        state={isOfThisTable ? state : { status: "idle" }}
        isMain={isRunMain}
        mustWait={props.isPicking}
        onCancel={jobs.run.cancel}
      >
        {preview.workload && isRunMain && (
          <ForecastLine workload={preview.workload} settings={form.settings} />
        )}
      </RunBar>
    </form>
  );
}
