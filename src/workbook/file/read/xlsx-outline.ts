// What the workbook library does not read: Excel's tables, and our models.
import { strFromU8, unzipSync } from "fflate";
import { readXml } from "hucre/xml";
import { parseArea } from "../../../table/address";
import type { SheetTable } from "../../hints";
import type { FileSheet } from "../file-sheet";
import { storedModel } from "../model-part";
import { requireUnpackable } from "./limits";
import { DAMAGED, Unreadable } from "./unreadable";

type Attributes = Partial<Record<string, string>>;

const SMALL_PART = /\.rels$|(workbook|tables.|customXml.)[^/]*\.xml$/i;

/** The visible worksheets without their cells; undefined for a zip archive that is no .xlsx. */
export function outlineOf(
  zip: Uint8Array,
): Pick<FileSheet, "name" | "tables" | "model">[] | undefined {
  const parts = smallParts(zip);
  const workbook = linksOf(parts, "/").find(({ type }) => type === "officeDocument")?.path;
  if (!workbook || !parts.has(workbook)) return undefined;
  const linked = (from: string, type: string, tag: string): Attributes[] =>
    linksOf(parts, from).flatMap((link) =>
      link.type === type ? elements(parts.get(link.path), tag) : [],
    );
  const links = linksOf(parts, workbook);
  const models = linked(workbook, "customXml", "model").map(storedModel);
  return elements(parts.get(workbook), "sheet").flatMap(({ name, id, state }) => {
    if (state && state !== "visible") return [];
    const link = links.find((candidate) => candidate.id === id);
    if (!name || !link) throw new Unreadable(DAMAGED);
    if (link.type !== "worksheet") return [];
    const tables = linked(link.path, "table", "table").map(tableOf);
    return { name, tables, model: models.find((model) => model.name === name)?.text };
  });
}

function smallParts(zip: Uint8Array): Map<string, string> {
  let size = 0;
  const parts = unzipSync(zip, {
    filter({ name, originalSize }) {
      requireUnpackable((size += originalSize));
      return SMALL_PART.test(name);
    },
  });
  return new Map(Object.entries(parts).map(([name, part]) => [pathOf(name), strFromU8(part)]));
}

/** What a part refers to. A type is the last word of its URI, such as "worksheet". */
function linksOf(parts: Map<string, string>, from: string): (Attributes & { path: string })[] {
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
function pathOf(target: string, from = "/"): string {
  return new URL(target, `file://${from}`).pathname.toLowerCase();
}

function tableOf({ ref = "", headerRowCount, totalsRowCount }: Attributes): SheetTable {
  const area = parseArea(ref);
  if (!area) throw new Unreadable(DAMAGED);
  return { area, hasHeader: headerRowCount !== "0", hasTotals: Number(totalsRowCount) > 0 };
}
