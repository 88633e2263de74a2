import { Violation } from "../errors";
import type { Sheet, Zoom } from "../workbook/sheet";
import { ApiObject, method, stored } from "./api-object";
import { integer, oneOf, optional, recordOf } from "./checks";
import { areaArgument } from "./range";

/** The documentation gives no range. Users report that 0 means as many as it takes. */
const pages = integer(0, 32_767);

export function pageLayoutObject(sheet: Sheet): ApiObject {
  const { pageLayout } = sheet;
  return new ApiObject("PageLayout", {
    Orientation: stored("1.9", pageLayout, "orientation", oneOf("Portrait", "Landscape")),
    Zoom: stored("1.9", pageLayout, "zoom", zoom),
    SetPrintArea: method("1.9", (area) => void (pageLayout.printArea = areaArgument(area, sheet))),
  });
}

const MOST_BREAKS = 1_026;

export function pageBreakCollection(sheet: Sheet): ApiObject {
  return new ApiObject("PageBreakCollection", {
    Add: method("1.9", (range) => {
      const { top } = areaArgument(range, sheet);
      const breaks = new Set(sheet.pageLayout.breaks).add(top);
      if (top === 0) throw new Violation("no page ends above the first row");
      if (breaks.size > MOST_BREAKS) throw new Violation("too many page breaks");
      sheet.pageLayout.breaks = [...breaks];
      return new ApiObject("PageBreak", {});
    }),
  });
}

function zoom(value: unknown): Zoom {
  const given = recordOf("scale", "horizontalFitToPages", "verticalFitToPages")(value);
  const scale = optional(integer(10, 400), given.scale);
  const horizontalFitToPages = optional(pages, given.horizontalFitToPages);
  const verticalFitToPages = optional(pages, given.verticalFitToPages);
  if (scale && (horizontalFitToPages || verticalFitToPages)) {
    throw new Violation("a sheet is either scaled or fitted to pages");
  }
  return { scale, horizontalFitToPages, verticalFitToPages };
}
