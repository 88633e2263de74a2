import { HostError, Violation } from "../errors";
import { sameName } from "../workbook/names";
import type { SheetRange } from "../workbook/sheet";
import { type Check, integer, text } from "./checks";

/** The ExcelApi set that the host offers: the lowest that the add-in claims to run on. */
export const API_LEVEL = "1.12";

export type ApiSet = `1.${number}`;

export interface Member {
  since: ApiSet;
  get?: () => unknown;
  set?: (value: unknown) => void;
  child?: () => ApiObject;
  call?: (...args: unknown[]) => unknown;
}

/** Members by their names on the wire, which are PascalCase. */
export type Members = Record<string, Member>;

interface Traits {
  /** Lets office.js find the object again in a later batch. */
  id?: string;
  /** The set that the host offers, for an object with members beyond `API_LEVEL`. */
  apiLevel?: ApiSet;
  exists?: () => boolean;
  items?: () => ApiObject[];
  /** The cells, when the object is a range that may be passed as an argument. */
  range?: SheetRange;
}

/** An object of the Excel API: a table of members over some part of the workbook. */
export class ApiObject {
  referenceId?: string;

  constructor(
    readonly type: string,
    readonly members: Members,
    readonly traits: Traits = {},
  ) {}

  /** One way of using a member, such as its setter, provided that Excel allows it. */
  use<Use extends Exclude<keyof Member, "since">>(
    name: string,
    use: Use,
  ): NonNullable<Member[Use]> {
    const member: Member | undefined = this.members[name];
    const implementation = member?.[use];
    if (!implementation) {
      throw new Violation(`unknown to the host: ${use} ${this.type}.${name}`, "ApiNotFound");
    }
    if (minorVersion(member.since) > minorVersion(this.traits.apiLevel ?? API_LEVEL)) {
      throw new Violation(`${this.type}.${name} needs ExcelApi ${member.since}`, "ApiNotFound");
    }
    if (this.traits.exists?.() === false) {
      throw new HostError("ItemNotFound", `The ${this.type} has been deleted.`);
    }
    return implementation;
  }
}

const minorVersion = (apiSet: ApiSet) => Number(apiSet.slice("1.".length));

export function property(since: ApiSet, get: Member["get"], set?: Member["set"]): Member {
  return { since, get, set };
}

/** A property that does no more than keep a checked value in `state[key]`. */
export function stored<State, Key extends keyof State>(
  since: ApiSet,
  state: State,
  key: Key,
  check: Check<State[Key]>,
): Member {
  return property(
    since,
    () => state[key],
    (value) => (state[key] = check(value)),
  );
}

export function child(since: ApiSet, get: () => ApiObject): Member {
  return { since, child: get };
}

/** A method. Returning null from one that gives an object makes that a null object. */
export function method(since: ApiSet, call: NonNullable<Member["call"]>): Member {
  return { since, call };
}

export function collection<Item>(
  type: string,
  items: () => Item[],
  toObject: (item: Item) => ApiObject,
  members: Members = {},
): ApiObject {
  const itemAt = (index: unknown) => toObject(items()[integer(0, items().length - 1)(index)]);
  return new ApiObject(
    type,
    {
      Count: property("1.1", () => items().length),
      GetCount: method("1.4", () => items().length),
      GetItemAt: method("1.1", itemAt),
      ...members,
    },
    { items: () => items().map(toObject) },
  );
}

/** The members that look an item up by its id or name. `getItem` travels as an indexer. */
export function lookups<Item extends { id: string; name?: string }>(
  items: () => Item[],
  toObject: (item: Item) => ApiObject,
  orNullSince: ApiSet = "1.4",
): Members {
  const find = (key: unknown) => {
    const wanted = text(key);
    const item = items().find(({ id, name = id }) => id === wanted || sameName(name, wanted));
    return item ? toObject(item) : null;
  };
  return {
    GetItem: method("1.1", (key) => found(find(key))),
    GetItemOrNullObject: method(orNullSince, find),
  };
}

/** Turns the result of an `OrNullObject` method into that of its throwing twin. */
export function found(object: ApiObject | null): ApiObject {
  if (!object) throw new HostError("ItemNotFound", "The requested resource doesn't exist.");
  return object;
}
