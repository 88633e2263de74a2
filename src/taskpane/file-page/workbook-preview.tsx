import { useEffect, useState, type ReactElement } from "react";
import { widthOf } from "../../table/cell-store";
import { WHOLE_SHEET, type FileWorkbook } from "../../workbook/file/file-workbook";
import { sheetsOf } from "../../workbook/planned-sheets";
import type { Selection } from "../../workbook/workbook";
import { PlanPreview } from "./plan-preview";
import { SheetPreview } from "./sheet-preview";
import { areaOf, keptWithin, type Span } from "./span";

interface Props {
  workbook: FileWorkbook;
  newestResult: string | undefined;
}

/** Shows the selected sheet, or a result, with a tab for each. */
export function WorkbookPreview({ workbook, newestResult }: Props): ReactElement {
  const [selection, setSelection] = useState<Selection>();
  const [resultName, setResultName] = useState<string>();
  const [reached, setReached] = useState<{ anchor: string }>();
  useEffect(() => {
    setResultName(newestResult);
    setReached(undefined);
  }, [newestResult]);
  useEffect(() => {
    const follow = (): void => {
      setResultName(undefined);
      // The pane says why a selection makes no table.
      workbook.selection().then(setSelection, () => setSelection(undefined));
    };
    follow();
    return workbook.onChange(follow);
  }, [workbook]);

  const { activeSheet, sheets } = workbook;
  // A click on an added cell is one on the data beside it.
  const selectSpan = ({ anchor, end }: Span): void => {
    const last = { row: activeSheet.cells.length - 1, column: widthOf(activeSheet.cells) - 1 };
    const area = areaOf({ anchor: keptWithin(anchor, last), end: keptWithin(end, last) });
    void workbook.select({ sheet: activeSheet.name, areas: [area] });
  };
  const groups = workbook.results.map(sheetsOf);
  const results = groups.flat();
  const result = results.find(({ name }) => name === resultName);
  const showResult = (name: string | undefined, anchor?: string): void => {
    setResultName(name);
    setReached(anchor ? { anchor } : undefined);
  };
  const followLink = (anchor: string): void => {
    const group = groups.find((own) => result && own.includes(result));
    const target = group?.find(({ plan }) => plan.texts.some((text) => text.anchor === anchor));
    showResult(target?.name, anchor);
  };
  const showSheet = (sheet: string): void => {
    if (result && sheet === activeSheet.name) setResultName(undefined);
    else void workbook.select({ sheet, areas: [WHOLE_SHEET] });
  };
  const tab = (name: string, show: (name: string) => void): ReactElement => (
    <button
      key={name}
      aria-current={name === (result ?? activeSheet).name}
      onClick={() => show(name)}
    >
      {name}
    </button>
  );

  return (
    <section className="preview" aria-label="Preview">
      <div className="preview-body" key={(result ?? activeSheet).name} tabIndex={result && 0}>
        {result ? (
          <PlanPreview plan={result.plan} reached={reached} onFollow={followLink} />
        ) : (
          <SheetPreview
            sheet={activeSheet}
            selected={selection?.areas ?? []}
            onSelect={selectSpan}
          />
        )}
      </div>
      <nav aria-label="Sheets">
        {sheets.map(({ name }) => tab(name, showSheet))}
        {results.map(({ name }) => tab(name, showResult))}
      </nav>
    </section>
  );
}
