import { DefaultButton, PrimaryButton, Spinner } from "@fluentui/react";
import { useCallback, useEffect, useRef, useState, type ReactElement } from "react";
import { FileWorkbook } from "../../workbook/file/file-workbook";
import { readInWorker, writeInWorker } from "../../workbook/file/in-worker";
import { resultFileName } from "../../workbook/file/result-file-name";
import { Message } from "../controls/message";
import { Pane, type Written } from "../pane";
import { sampleFile } from "../sample";
import { useTask } from "../controls/use-task";
import { WorkbookPreview } from "./workbook-preview";

interface OpenFile {
  name: string;
  workbook: FileWorkbook;
  /** Tells one opening from the next, so that each starts afresh. */
  serial: number;
}

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** Time for the browser to start the download. */
const LINK_LIFETIME_MS = 60_000;

/** The pane beside a preview of a file, for a browser without Excel. */
export function FilePage(): ReactElement {
  const [file, setFile] = useState<OpenFile>();
  const [outcomes, setOutcomes] = useState<Written[]>([]);
  const { busy, problem, attempt } = useTask();
  const picker = useRef<HTMLInputElement>(null);

  const open = useCallback(async (chosen: File) => {
    const workbook = new FileWorkbook(await readInWorker(chosen));
    setFile((last) => ({ name: chosen.name, workbook, serial: (last?.serial ?? 0) + 1 }));
    setOutcomes([]);
  }, []);
  useEffect(() => attempt(() => open(sampleFile())), [attempt, open]);

  return (
    <div className="file-page">
      <header>
        <img src="assets/icon-32.png" alt="" width={32} height={32} />
        <h1>Cluster Analysis</h1>
        <span className="file-name">{file?.name}</span>
        {busy && <Spinner ariaLabel="Working" />}
        <DefaultButton
          text="Open a file"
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
          accept=".xlsx,.xlsm,.csv,.tsv,.txt"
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
      {file && (
        <main key={file.serial}>
          <WorkbookPreview workbook={file.workbook} newestResult={outcomes.at(-1)?.sheet.name} />
          <Pane
            workbook={file.workbook}
            onResult={(outcome) => setOutcomes((earlier) => [...earlier, outcome])}
          />
        </main>
      )}
    </div>
  );
}

async function download({ name, workbook }: OpenFile, outcomes: Written[]): Promise<void> {
  const sources = new Set(outcomes.map(({ source }) => source?.sheet));
  const copies = workbook.sheets.filter((sheet) => sources.has(sheet.name));
  const bytes = (await writeInWorker(copies, workbook.results)) as Uint8Array<ArrayBuffer>;
  const href = URL.createObjectURL(new Blob([bytes], { type: XLSX_TYPE }));
  Object.assign(document.createElement("a"), { href, download: resultFileName(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFETIME_MS);
}
