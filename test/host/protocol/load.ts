import type { ApiObject } from "../api/api-object";
import { sameName } from "../workbook/names";
import type { Query } from "./wire";

/** What office.js needs to find the object again in a later batch. */
export function identity(object: ApiObject): Record<string, unknown> {
  return { Id: object.traits.id, _ReferenceId: object.referenceId };
}

/** Answers `object.load(...)`. */
export function load(object: ApiObject, query: Query = {}): Record<string, unknown> {
  const selected = query.Select?.length ? query.Select : ["*"];
  const paths = [...selected, ...(query.Expand ?? []).map((name) => `${name}/isNullObject`)];
  return read(object, paths.map(segments), query);
}

/** "items" names no property: it only steps into a collection. */
function segments(path: string): string[] {
  return path
    .split(/[/.]/)
    .map((segment) => segment.trim())
    .filter((segment) => segment !== "items");
}

function read(object: ApiObject, paths: string[][], { Skip = 0, Top = Infinity }: Query = {}) {
  const { items } = object.traits;
  if (!items) return readMembers(object, paths);
  const isCount = ([name]: string[]) => name === "count";
  const itemPaths = paths.filter((path) => !isCount(path));
  const shown = items().slice(Skip, Skip + Top);
  return {
    ...readMembers(object, [["count"]]),
    _Items: itemPaths.length > 0 ? shown.map((item) => readMembers(item, itemPaths)) : undefined,
  };
}

function readMembers(object: ApiObject, paths: string[][]): Record<string, unknown> {
  const result = identity(object);
  const childPaths = new Map<string, string[][]>();
  for (const [first = "*", ...rest] of paths) {
    for (const name of memberNames(object, first)) {
      if (object.members[name]?.child)
        childPaths.set(name, [...(childPaths.get(name) ?? []), rest]);
      else result[name] = object.use(name, "get")() ?? null;
    }
  }
  for (const [name, rest] of childPaths) result[name] = read(object.use(name, "child")(), rest);
  return result;
}

function memberNames({ members }: ApiObject, selected: string): string[] {
  const names = Object.keys(members);
  if (selected === "*") return names.filter((name) => members[name].get);
  if (selected === "isNullObject") return [];
  return [names.find((name) => sameName(name, selected)) ?? selected];
}
