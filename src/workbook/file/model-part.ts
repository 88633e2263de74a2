// In a file, models are a custom XML part, which Excel keeps and does not show.
import { strFromU8, strToU8 } from "fflate";
import type { StoredModel } from "../workbook";
import { XML_DECLARATION } from "./write/shared-strings";

const NAMESPACE = "urn:cluster-analysis:models";
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006";
const ITEM_ID = "{6B1F0C52-7A3D-4E88-9C41-52D0A7E3B916}";

export function addModelPart(
  parts: Record<string, Uint8Array>,
  models: readonly StoredModel[],
): void {
  if (models.length === 0) return;
  const put = (path: string, xml: string): void =>
    void (parts[path] = strToU8(XML_DECLARATION + xml));
  const append = (path: string, xml: string): void =>
    void (parts[path] = strToU8(strFromU8(parts[path]).replace(/<\/\w+>\s*$/, `${xml}$&`)));
  const link = (type: string, target: string): string =>
    `<Relationship Id="${type}1" Type="${OFFICE}/relationships/${type}" Target="${target}"/>`;

  // Percent-encoded, so that no character of a heading can be lost to XML.
  const items = models.map(
    ({ name, text }) =>
      `<model name="${encodeURIComponent(name)}" json="${encodeURIComponent(text)}"/>`,
  );
  put("customXml/item1.xml", `<models xmlns="${NAMESPACE}">${items.join("")}</models>`);
  put(
    "customXml/itemProps1.xml",
    `<ds:datastoreItem ds:itemID="${ITEM_ID}" xmlns:ds="${OFFICE}/customXml"><ds:schemaRefs/></ds:datastoreItem>`,
  );
  put(
    "customXml/_rels/item1.xml.rels",
    '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">' +
      `${link("customXmlProps", "itemProps1.xml")}</Relationships>`,
  );
  append("xl/_rels/workbook.xml.rels", link("customXml", "../customXml/item1.xml"));
  append(
    "[Content_Types].xml",
    '<Override PartName="/customXml/itemProps1.xml" ' +
      'ContentType="application/vnd.openxmlformats-officedocument.customXmlProperties+xml"/>',
  );
}

/** From the attributes of a "model" element. */
export function storedModel({ name, json }: Partial<Record<string, string>>): StoredModel {
  return { name: decoded(name ?? ""), text: decoded(json ?? "") };
}

/** A damaged model must not keep the rest of the file from opening. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
