import { DefaultButton, PrimaryButton, Spinner } from "@fluentui/react";
import { useCallback, useEffect, useRef, useState, type ReactElement } from "react";
import { FileWorkbook } from "../../workbook/file/file-workbook";
import { readInWorker, writeInWorker } from "../../workbook/file/in-worker";
import { choiceAmong } from "../../workbook/file/likeliest-sheet";
import type { TextChoices } from "../../workbook/file/read/text-choices";
import { resultFileName } from "../../workbook/file/result-file-name";
import { Message } from "../controls/message";
import { Pane, type Written } from "../pane";
import { sampleFile } from "../sample";
import { useTask } from "../controls/use-task";
import { TextControls } from "./text-controls";
import { WorkbookPreview } from "./workbook-preview";

interface OpenFile {
  source: File;
  choices: TextChoices;
  workbook: FileWorkbook;
  /** Which of several sheets was taken. */
  sheetChoice?: string;
  /** Tells one opening from the next, so that each starts afresh. */
  serial: number;
}

const { locale } = new Intl.NumberFormat().resolvedOptions();
const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** Time for the browser to start the download. */
const LINK_LIFETIME_MS = 60_000;

/** The pane beside a preview of a file, for a browser without Excel. */
export function FilePage(): ReactElement {
  const [file, setFile] = useState<OpenFile>();
  const [outcomes, setOutcomes] = useState<Written[]>([]);
  const { busy, problem, attempt } = useTask();
  const picker = useRef<HTMLInputElement>(null);

  const open = useCallback(async (source: File, choices: TextChoices = {}) => {
    const workbook = new FileWorkbook(await readInWorker(source, choices), locale);
    const sheetChoice = choiceAmong(workbook.sheets, workbook.activeSheet);
    setFile((last) => ({
      source,
      choices,
      workbook,
      sheetChoice,
      serial: (last?.serial ?? 0) + 1,
    }));
    setOutcomes([]);
  }, []);
  useEffect(() => attempt(() => open(sampleFile())), [attempt, open]);

  return (
    <div className="file-page">
      <header>
        <img src="assets/icon-32.png" alt="" width={32} height={32} />
        <h1>Cluster Analysis</h1>
        <span className="file-name">{file?.source.name}</span>
        {busy && <Spinner ariaLabel="Working" />}
        {file?.workbook.sheets[0].untyped && (
          <TextControls
            choices={file.choices}
            disabled={busy}
            onChange={(choices) => attempt(() => open(file.source, choices))}
          />
        )}
        <DefaultButton
          text="Open a file"
          title="A workbook (.xlsx, .xlsm, .xlsb, .xls, .ods), or a text table of any name"
          iconProps={{ iconName: "Open" }}
          disabled={busy}
          onClick={() => picker.current?.click()}
        />
        <PrimaryButton
          text="Download .xlsx"
          iconProps={{ iconName: "Download" }}
          disabled={busy || outcomes.length === 0}
          onClick={() => file && attempt(() => download(file, outcomes))}
        />
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            const chosen = target.files?.[0];
            if (chosen) attempt(() => open(chosen));
            // Or choosing the same file again, once it is corrected, would do nothing.
            target.value = "";
          }}
        />
      </header>
      {problem && <Message kind="error">{problem}</Message>}
      {file?.sheetChoice && (
        <Message kind="info">{`${file.sheetChoice} Choose another by its tab below.`}</Message>
      )}
      {file && (
        <main key={file.serial}>
          <WorkbookPreview workbook={file.workbook} newestResult={outcomes.at(-1)?.sheet.name} />
          <Pane
            workbook={file.workbook}
            onResult={(outcome) => setOutcomes((earlier) => [...earlier, outcome])}
            onRemoved={(sheet) => setOutcomes((all) => all.filter((one) => one.sheet !== sheet))}
          />
        </main>
      )}
    </div>
  );
}

async function download(
  { source: { name }, workbook }: OpenFile,
  outcomes: Written[],
): Promise<void> {
  const sources = new Set(outcomes.map(({ source }) => source?.sheet));
  const copies = workbook.sheets.filter((sheet) => sources.has(sheet.name));
  const bytes = (await writeInWorker(copies, workbook.results)) as Uint8Array<ArrayBuffer>;
  const href = URL.createObjectURL(new Blob([bytes], { type: XLSX_TYPE }));
  Object.assign(document.createElement("a"), { href, download: resultFileName(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFETIME_MS);
}
