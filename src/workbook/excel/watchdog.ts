// On the web, a request sometimes gets no answer at all.
import { Refusal } from "../../common/message";

/** In seconds that were really counted off, so that a sleeping or throttled pane loses none. */
export const PATIENCE = { first: 40, afterAsking: 5 };

/** Excel may yet carry the request out. */
export class Silence extends Refusal {
  constructor(readonly lateAnswer: Promise<unknown>) {
    super(
      "Excel is not answering. Try again; if that fails too, save the workbook and reopen it. " +
        "Should an unfinished result sheet stay behind, delete it.",
    );
  }
}

/** Waits for as long as a cell is being edited. */
export function unlessSilent<Result>(answer: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    let waited = 0;
    const clock = setInterval(() => {
      waited++;
      if (waited === PATIENCE.first)
        void isEditingCell().then((isEditing) => isEditing && (waited = 0));
      if (waited < PATIENCE.first + PATIENCE.afterAsking) return;
      clearInterval(clock);
      reject(new Silence(answer));
    }, 1_000);
    void answer.then(resolve, reject).finally(() => clearInterval(clock));
  });
}

async function isEditingCell(): Promise<boolean> {
  try {
    await Excel.run(async (context) => {
      context.workbook.worksheets.getCount();
      await context.sync();
    });
    return false;
  } catch (error) {
    return (
      error instanceof OfficeExtension.Error && error.code === "InvalidOperationInCellEditMode"
    );
  }
}
