import type { Workbook } from "../../workbook/workbook";
import { setSigns, signsFor } from "./shown";

/** Every look at a table brings Excel's decimal sign along, so it costs no request of its own. */
export function followingExcelsSigns(workbook: Workbook): Workbook {
  const language = Office.context.contentLanguage || Office.context.displayLanguage;
  setSigns(signsFor(language));
  return {
    ...workbook,
    async peek(...request) {
      const contents = await workbook.peek(...request);
      setSigns(signsFor(language, contents.hints.decimalSeparator));
      return contents;
    },
  };
}
