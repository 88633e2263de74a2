import { Link } from "@fluentui/react";
import type { ReactElement } from "react";
import { messageOf } from "../common/refusal";
import { openExcelWorkbook } from "../workbook/excel/excel-workbook";
import { mount } from "./mount";
import { Message } from "./message";
import { Pane } from "./pane";
import { insertSample } from "./sample";
import { quietWhileHidden } from "./visibility";

interface Start {
  host?: Office.HostType | null;
  /** office.js reports it, though its types do not say so. */
  addin?: { visibilityMode: Office.VisibilityMode } | null;
}

async function page(): Promise<ReactElement> {
  const start: Start = typeof Office === "undefined" ? {} : await Office.onReady();
  if (!start.host) {
    const { FilePage } = await import("./file-page/file-page");
    return <FilePage />;
  }
  const hidden = start.addin?.visibilityMode === Office.VisibilityMode.hidden;
  const workbook = quietWhileHidden(await openExcelWorkbook(), hidden);
  return <Pane workbook={workbook} onSample={() => insertSample(workbook)} />;
}

page().then(mount, (error: unknown) =>
  mount(
    <Message kind="error">
      {messageOf(error)} <Link onClick={() => location.reload()}>Start again</Link>
    </Message>,
  ),
);
