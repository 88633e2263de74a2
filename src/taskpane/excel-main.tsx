import type { ReactElement } from "react";
import { messageOf } from "../common/refusal";
import { openExcelWorkbook } from "../workbook/excel/excel-workbook";
import { mount } from "./mount";
import { Message } from "./message";
import { Pane } from "./pane";
import { insertSample } from "./sample";

async function page(): Promise<ReactElement> {
  const host = typeof Office === "undefined" ? null : (await Office.onReady()).host;
  if (!host) {
    const { FilePage } = await import("./file-page/file-page");
    return <FilePage />;
  }
  const workbook = await openExcelWorkbook();
  return <Pane workbook={workbook} onSample={() => insertSample(workbook)} />;
}

page().then(mount, (error: unknown) =>
  mount(<Message kind="error">{messageOf(error)} Close the pane and open it again.</Message>),
);
