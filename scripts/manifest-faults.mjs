// Microsoft's validator is an online service, so the rules that matter here are checked offline.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DOMParser } from "@xmldom/xmldom";

/** The children that each element may have, in the schema's order. A star marks a required one. */
const CHILDREN = {
  OfficeApp:
    "Id* Version* ProviderName* DefaultLocale* DisplayName* Description* IconUrl* " +
    "HighResolutionIconUrl* SupportUrl AppDomains Hosts* Requirements* DefaultSettings* " +
    "Permissions* VersionOverrides*",
  VersionOverrides: "Description Requirements Hosts* Resources*",
  Workbook: "Runtimes* AllFormFactors* DesktopFormFactor*",
  // No Namespace, which would turn =KMEANS() into =NAME.KMEANS().
  CustomFunctions: "Script* Page* Metadata*",
  DesktopFormFactor: "GetStarted FunctionFile* ExtensionPoint*",
  Group: "Label* Icon* Control*",
  ContextMenu: "OfficeMenu*",
  OfficeMenu: "Control*",
  Button: "Label* Supertip* Icon* Action*",
  Menu: "Label* Supertip* Icon* Items*",
  Items: "Item*",
  Item: "Label* Supertip* Icon Action*",
  Supertip: "Title* Description*",
  // No TaskpaneId, which would give the pane a runtime of its own.
  ShowTaskpane: "SourceLocation* Title",
  Resources: "Images* Urls* ShortStrings* LongStrings*",
};
const REQUIRED_SETS = { SharedRuntime: "1.1", ExcelApi: "1.12" };
const LONGEST = { id: 32, ShortStrings: 125, LongStrings: 250 };
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** What is wrong with the manifest, given the folder that its URLs are served from. */
export function manifestFaults(xml, site) {
  const parsed = new DOMParser().parseFromString(xml, "text/xml");
  const elements = [...parsed.getElementsByTagName("*")];
  const named = (name) => elements.filter((element) => element.localName === name);

  const structure = elements.flatMap((element) => [...structureFaults(element)]);
  if (structure.length > 0) return structure;
  return [
    ...(GUID.test(named("Id")[0].textContent) ? [] : ["Id is not a GUID."]),
    ...resourceFaults(elements, named("Resources")[0]),
    ...runtimeFaults(named),
    ...fileFaults(elements, named, site),
  ];
}

function* structureFaults(element) {
  const kind = CHILDREN[element.localName] ? element.localName : element.getAttribute("xsi:type");
  const slots = CHILDREN[kind]?.split(" ");
  if (!slots) return;
  const order = slots.map((slot) => slot.replace("*", ""));
  const names = childrenOf(element).map((child) => child.localName);
  for (const [index, name] of names.entries()) {
    if (!order.includes(name)) yield `${kind} must not have ${name}.`;
    else if (order.indexOf(name) < order.indexOf(names[index - 1])) {
      yield `In ${kind}, ${name} must come before ${names[index - 1]}.`;
    }
  }
  for (const [index, name] of order.entries()) {
    if (slots[index].endsWith("*") && !names.includes(name)) yield `${kind} lacks ${name}.`;
  }
}

function* resourceFaults(elements, resources) {
  const ids = new Set();
  for (const resource of childrenOf(resources).flatMap(childrenOf)) {
    const id = resource.getAttribute("id");
    if (ids.has(id)) yield `The resource ${id} is defined twice.`;
    if (id.length > LONGEST.id) yield `The id ${id} is too long.`;
    if (valueOf(resource).length > LONGEST[resource.parentNode.localName]) {
      yield `The text of ${id} is too long.`;
    }
    ids.add(id);
  }
  for (const resid of elements.map((element) => element.getAttribute("resid"))) {
    if (resid && !ids.has(resid)) yield `The resource ${resid} is not defined.`;
  }
}

function* runtimeFaults(named) {
  for (const [name, version] of Object.entries(REQUIRED_SETS)) {
    const set = named("Set").find((candidate) => candidate.getAttribute("Name") === name);
    if (set?.getAttribute("MinVersion") !== version) yield `${name} ${version} is not required.`;
  }
  const [runtime] = named("Runtime");
  if (runtime?.getAttribute("lifetime") !== "long") yield "The runtime is not long-lived.";
  const locations = [...named("Page"), ...named("Action")].map((parent) => childrenOf(parent)[0]);
  for (const user of [...locations, ...named("FunctionFile")]) {
    const resid = user.getAttribute("resid");
    if (resid !== runtime?.getAttribute("resid")) yield `${resid} is not the shared runtime.`;
  }
}

function* fileFaults(elements, named, site) {
  const base = new URL(".", valueOf(childrenOf(named("DefaultSettings")[0])[0])).href;
  const pathOf = (element) => join(site, valueOf(element).slice(base.length));
  const urls = elements.map(valueOf).filter((value) => value.includes("://"));
  for (const url of [...urls, ...helpUrls(site)]) yield* urlFaults(url, base, site);

  const image = (id) => named("Image").find((candidate) => candidate.getAttribute("id") === id);
  const icons = [
    [named("IconUrl")[0], 32],
    [named("HighResolutionIconUrl")[0], 64],
    ...named("Icon")
      .flatMap(childrenOf)
      .map((use) => [image(use.getAttribute("resid")), Number(use.getAttribute("size"))]),
  ];
  for (const [icon, size] of icons) {
    if (icon && existsSync(pathOf(icon)) && !isSquarePng(readFileSync(pathOf(icon)), size)) {
      yield `${valueOf(icon)} is not a PNG of ${size} by ${size} pixels.`;
    }
  }
}

function helpUrls(site) {
  const path = join(site, "functions.json");
  if (!existsSync(path)) return [];
  return JSON.parse(readFileSync(path, "utf8")).functions.flatMap(({ helpUrl }) => helpUrl ?? []);
}

function* urlFaults(url, base, site) {
  const [file, anchor] = url.slice(base.length).split("#");
  const path = join(site, file);
  if (!url.startsWith("https://")) yield `${url} is not HTTPS.`;
  else if (!url.startsWith(base)) yield `${url} is not under ${base}.`;
  else if (!existsSync(path)) yield `${url} is not built.`;
  else if (anchor && !readFileSync(path, "utf8").includes(` id="${anchor}"`)) {
    yield `${url} names a heading that the page lacks.`;
  }
}

function isSquarePng(bytes, size) {
  const isPng = bytes.toString("latin1", 1, 4) === "PNG";
  return isPng && bytes.readUInt32BE(16) === size && bytes.readUInt32BE(20) === size;
}

function childrenOf(element) {
  return [...element.childNodes].filter((node) => node.nodeType === node.ELEMENT_NODE);
}

function valueOf(element) {
  return element.getAttribute("DefaultValue") ?? "";
}
