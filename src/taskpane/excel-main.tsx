import type { ReactElement } from "react";
import { openExcelWorkbook } from "../workbook/excel/excel-workbook";
import { Failure } from "./controls/failure";
import { mount } from "./mount";
import { followingExcelsSigns } from "./numbers/excel-signs";
import { setSigns, signsFor } from "./numbers/shown";
import { Pane } from "./pane";
import { insertSample } from "./sample";
import { quietWhileHidden } from "./visibility";

interface OfficeInfo {
  host?: Office.HostType | null;
  /** office.js reports it, though its types do not say so. */
  addin?: { visibilityMode: Office.VisibilityMode } | null;
}

async function page(): Promise<ReactElement> {
  const start: OfficeInfo = typeof Office === "undefined" ? {} : await Office.onReady();
  if (!start.host) {
    setSigns(signsFor(navigator.language));
    const { FilePage } = await import("./file-page/file-page");
    return <FilePage />;
  }
  const hidden = start.addin?.visibilityMode === Office.VisibilityMode.hidden;
  const excel = await openExcelWorkbook();
  const workbook = quietWhileHidden(followingExcelsSigns(excel), hidden);
  // The pointer arrives before the click, so the pane has time to show what Run would act on.
  document.documentElement.addEventListener("pointerenter", () => void excel.catchUp());
  window.addEventListener("focus", () => void excel.catchUp());
  return (
    <main className="in-excel">
      <h1 className="unseen">Cluster Analysis</h1>
      <Pane workbook={workbook} onSample={() => insertSample(workbook)} />
    </main>
  );
}

page().then(mount, (error: unknown) => mount(<Failure error={error} />));
