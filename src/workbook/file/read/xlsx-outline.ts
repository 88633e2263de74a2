// What the workbook library does not read: Excel's tables, and our models. It is known first,
// so that a sheet that is not wanted need not be unpacked.
import { strFromU8 } from "fflate";
import { readXml } from "hucre/xml";
import { parseArea } from "../../../table/address";
import type { SheetTable } from "../../hints";
import type { FileSheet } from "../file-sheet";
import { storedModel } from "../model-part";
import { unpack } from "./unpack";
import { DAMAGED, Unreadable } from "./unreadable";

type Attributes = Partial<Record<string, string>>;

const SMALL_PART = /\.rels$|(workbook|tables.|customXml.)[^/]*\.xml$/i;

/** A sheet without its cells. */
export interface Tab extends Pick<FileSheet, "name" | "tables" | "model" | "strayModels"> {
  /** Or no worksheet, such as a chart sheet. */
  isHidden: boolean;
  path?: string;
  /** The library's spelling of the name, where it differs. */
  key?: string;
}

/** Undefined for a zip archive that is no .xlsx file. */
export function outlineOf(zip: Uint8Array): Tab[] | undefined {
  const parts = textParts(zip, SMALL_PART);
  const workbook = linksOf(parts, "/").find(({ type }) => type === "officeDocument")?.path;
  if (!workbook || !parts.has(workbook)) return undefined;
  const linked = (from: string, type: string, tag: string): Attributes[] =>
    linksOf(parts, from).flatMap((link) =>
      link.type === type ? elements(parts.get(link.path), tag) : [],
    );
  const links = linksOf(parts, workbook);
  const models = linked(workbook, "customXml", "model").map(storedModel);
  const tabs = elements(parts.get(workbook), "sheet").map(
    ({ name = "", id, state = "visible" }): Tab => {
      const { type, path } = links.find((link) => link.id === id) ?? {
        type: "worksheet",
        path: "",
      };
      const isHidden = state !== "visible" || type !== "worksheet";
      const tables = isHidden ? [] : linked(path, "table", "table").map(tableOf);
      return { name, path, isHidden, tables, model: models.find((one) => one.name === name)?.text };
    },
  );
  const strayModels = models.filter(
    (one) => !tabs.some(({ name, isHidden }) => name === one.name && !isHidden),
  );
  const first = tabs.find(({ isHidden }) => !isHidden);
  if (first && strayModels.length > 0) first.strayModels = strayModels;
  return tabs;
}

/** The parts with such a name, by their paths. */
export function textParts(zip: Uint8Array, wanted: RegExp): Map<string, string> {
  const parts = unpack(zip, (name) => wanted.test(name));
  return new Map(parts.map(([name, part]) => [pathOf(name), strFromU8(part)]));
}

/** What a part refers to. A type is the last word of its URI, such as "worksheet". */
export function linksOf(
  parts: Map<string, string>,
  from: string,
): { id?: string; type?: string; path: string }[] {
  const list = parts.get(from.replace(/[^/]*$/, (file) => `_rels/${file}.rels`));
  return elements(list, "Relationship")
    .filter(({ TargetMode }) => TargetMode !== "External")
    .map(({ Id, Type, Target = "" }) => ({
      id: Id,
      type: Type?.split("/").pop(),
      path: pathOf(Target, from),
    }));
}

/** The attributes of every element named `tag`, without their prefixes. */
export function elements(xml = "", tag: string): Attributes[] {
  const options = { rowTag: tag, attrPrefix: "", stripNamespaces: true };
  // hucre never looks at the root element, hence the wrapper.
  return readXml(`<part>${xml}</part>`, options).data.map((element) =>
    Object.fromEntries(
      Object.entries(element).map(([name, value]) => [
        name.replace(/^\w+:/, ""),
        value ?? undefined,
      ]),
    ),
  ) as Attributes[];
}

/** Excel forgives the wrong case and backslashes, and some exporters rely on that. */
export function pathOf(target: string, from = "/"): string {
  return new URL(target, `file://${from}`).pathname.toLowerCase();
}

function tableOf({ ref = "", headerRowCount, totalsRowCount }: Attributes): SheetTable {
  const area = parseArea(ref);
  if (!area) throw new Unreadable(DAMAGED);
  return { area, hasHeader: headerRowCount !== "0", hasTotals: Number(totalsRowCount) > 0 };
}
