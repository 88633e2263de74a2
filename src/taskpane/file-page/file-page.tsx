import { DefaultButton, PrimaryButton, Spinner, type IButton } from "@fluentui/react";
import { useCallback, useEffect, useReducer, useRef, useState, type ReactElement } from "react";
import { FileWorkbook } from "../../workbook/file/file-workbook";
import { readInWorker, writeInWorker } from "../../workbook/file/in-worker";
import { choiceAmong } from "../../workbook/file/likeliest-sheet";
import type { TextChoices } from "../../workbook/file/read/text-choices";
import { resultFileName } from "../../workbook/file/result-file-name";
import { Message } from "../controls/message";
import { Downloads } from "../export/downloads";
import { Pane } from "../pane";
import { sampleFile } from "../sample";
import { useTask } from "../controls/use-task";
import { DiscardQuestion } from "./discard-question";
import { TextControls } from "./text-controls";
import { WorkbookPreview } from "./workbook-preview";

interface OpenFile {
  source: File;
  choices: TextChoices;
  workbook: FileWorkbook;
  /** Which of several sheets was taken. */
  sheetChoice?: string;
}

const { locale } = new Intl.NumberFormat().resolvedOptions();
/** Time for the browser to start the download. */
const LINK_LIFETIME_MS = 60_000;

/** The pane beside a preview of a file, for a browser without Excel. */
export function FilePage(): ReactElement {
  const [file, setFile] = useState<OpenFile & { serial: number }>();
  /** Has been read, and would take the place of results that are not downloaded. */
  const [waiting, setWaiting] = useState<OpenFile>();
  const [, redraw] = useReducer((turn: number) => turn + 1, 0);
  const { busy, problem, attempt } = useTask();
  /** How much of the download has been written. */
  const [percent, setPercent] = useState<number>();
  const picker = useRef<HTMLInputElement>(null);
  const opener = useRef<IButton>(null);

  const show = useCallback(async (next: OpenFile, last?: OpenFile) => {
    if (last) await next.workbook.borrowModels(last.workbook, last.source.name);
    // The serial tells one opening from the next, so that each starts afresh.
    setFile((shown) => ({ ...next, serial: (shown?.serial ?? 0) + 1 }));
  }, []);
  useEffect(() => attempt(async () => show(await read(sampleFile()))), [attempt, show]);
  useEffect(() => {
    const ask = (event: BeforeUnloadEvent): void => {
      if (file?.workbook.hasUnsavedWork) event.preventDefault();
    };
    window.addEventListener("beforeunload", ask);
    return () => window.removeEventListener("beforeunload", ask);
  }, [file]);

  const open = (source: File, choices?: TextChoices): void =>
    attempt(async () => {
      setWaiting(undefined);
      const next = await read(source, choices);
      if (file?.workbook.hasUnsavedWork) setWaiting(next);
      else await show(next, file);
    });
  const write = (shown: OpenFile): Promise<void> =>
    download(shown, setPercent).finally(() => setPercent(undefined));
  const answer = (work?: () => Promise<void>): void => {
    setWaiting(undefined);
    opener.current?.focus();
    if (work) attempt(work);
  };
  const newestResult = file?.workbook.results.at(-1)?.name;
  const hasWork = newestResult !== undefined || file?.workbook.sheets.some(({ added }) => added);
  const isText = file?.workbook.sheets[0].untyped;

  return (
    <div className="file-page">
      <header>
        <img src="assets/icon-32.png" alt="" width={32} height={32} />
        <h1>Cluster Analysis</h1>
        <span className="file-name">{file?.source.name}</span>
        {busy && percent !== undefined && <span>{`Writing, ${percent}%`}</span>}
        {busy && <Spinner ariaLabel="Working" />}
        {file && isText && (
          <TextControls
            choices={file.choices}
            disabled={busy}
            onChange={(choices) => open(file.source, choices)}
          />
        )}
        <DefaultButton
          componentRef={opener}
          text="Open a file"
          allowDisabledFocus
          title="A workbook (.xlsx, .xlsm, .xlsb, .xls, .ods), or a text table of any name"
          iconProps={{ iconName: "Open" }}
          disabled={busy}
          onClick={() => picker.current?.click()}
        />
        <PrimaryButton
          text="Download .xlsx"
          iconProps={{ iconName: "Download" }}
          disabled={busy || !hasWork}
          onClick={() => file && attempt(() => write(file))}
        />
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            const chosen = target.files?.[0];
            if (chosen) open(chosen);
            // Or choosing the same file again, once it is corrected, would do nothing.
            target.value = "";
          }}
        />
      </header>
      {file && waiting && (
        <DiscardQuestion
          current={file.source.name}
          next={waiting.source.name}
          onDownload={() => answer(() => write(file).then(() => show(waiting, file)))}
          onDiscard={() => answer(() => show(waiting, file))}
          onCancel={() => answer()}
        />
      )}
      {problem && <Message kind="error">{problem}</Message>}
      {file?.sheetChoice && (
        <Message kind="info">{`${file.sheetChoice} Choose another by its tab below.`}</Message>
      )}
      {hasWork && !isText && (
        <Message kind="info">
          The download is a new workbook, with this one&apos;s saved models and the values of all
          its visible sheets. It lacks their formulas, charts, tables and styling, and any hidden
          sheets or macros, so keep the original. Earlier results in an .xlsx file keep their charts
          and styling.
        </Message>
      )}
      {file && (
        <main key={file.serial}>
          <WorkbookPreview workbook={file.workbook} newestResult={newestResult} />
          <Downloads.Provider
            value={(content, extension) =>
              save(content, resultFileName(file.source.name).replace(/xlsx$/, extension))
            }
          >
            <Pane workbook={file.workbook} onSheetsChanged={redraw} />
          </Downloads.Provider>
        </main>
      )}
    </div>
  );
}

async function read(source: File, choices: TextChoices = {}): Promise<OpenFile> {
  const workbook = new FileWorkbook(await readInWorker(source, choices), locale);
  const sheetChoice = choiceAmong(workbook.sheets, workbook.activeSheet);
  return { source, choices, workbook, sheetChoice };
}

function download(
  { source, workbook }: OpenFile,
  onPercent: (percent: number) => void,
): Promise<void> {
  return workbook.save(async (snapshot) => {
    const blob = await writeInWorker(snapshot, source, ({ fraction }) =>
      onPercent(Math.floor(100 * fraction)),
    );
    save(blob, resultFileName(source.name));
  });
}

function save(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFETIME_MS);
}
