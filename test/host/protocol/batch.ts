import { ApiObject } from "../api/api-object";
import { HostError, Violation } from "../errors";
import { identity, load } from "./load";
import {
  type Action,
  ActionType,
  type ArgumentInfo,
  type BatchRequest,
  type ObjectPath,
  PathType,
} from "./wire";

/** The objects from which every path starts. */
export interface Roots {
  workbook: ApiObject;
  services: Record<string, ApiObject>;
  references: References;
}

/** Objects that office.js asks the host to keep between batches, which are mostly ranges. */
export class References {
  private readonly objects = new Map<string, ApiObject>();
  private lastId = 0;

  keep(object: ApiObject): void {
    object.referenceId ??= String(++this.lastId);
    this.objects.set(object.referenceId, object);
  }

  get(id: string): ApiObject {
    const object = this.objects.get(id);
    if (!object) throw new Violation("an object was used after its release", "InvalidObjectPath");
    return object;
  }

  release(id: string): void {
    this.objects.delete(id);
  }
}

export interface Outcome {
  response: object;
  error?: HostError;
}

export function failure(error: HostError, results: object[] = [], actionIndex?: number): Outcome {
  const details = {
    Code: error.code,
    Message: error.message,
    ActionIndex: actionIndex,
    HttpStatusCode: 400,
  };
  return { error, response: { Error: details, ProcessedResults: { Results: results } } };
}

/** Runs the actions in order. One that fails stops the batch, and nothing is undone. */
export class Batch {
  /** A path is followed once, since following one may add a sheet or a chart. */
  private readonly resolved = new Map<number, ApiObject | null>();

  constructor(
    private readonly request: BatchRequest,
    private readonly roots: Roots,
  ) {}

  run(): Outcome {
    const { Actions } = this.request;
    const results: object[] = [];
    try {
      for (const action of Actions)
        results.push({ ActionId: action.Id, Value: this.perform(action) ?? null });
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      return failure(error, results, results.length);
    }
    const traces = Actions.filter((action) => action.ActionType === ActionType.trace);
    return { response: { Results: results, TraceIds: traces.map((action) => action.Id) } };
  }

  private perform(action: Action): unknown {
    if (action.ActionType === ActionType.trace) return null;
    const object = this.resolve(action.ObjectPathId);
    if (!object) return performOnNullObject(action);
    const args = this.argumentsOf(action.ArgumentInfo);
    switch (action.ActionType) {
      case ActionType.instantiate:
        return identity(object);
      case ActionType.load:
        return load(object, action.QueryInfo);
      case ActionType.call:
        return this.call(object, action.Name, args);
      case ActionType.set: {
        const set = object.use(action.Name, "set");
        return void blaming(object, action.Name, () => set(args[0]));
      }
      default:
        throw new Violation(`unknown to the host: action type ${action.ActionType}`, "ApiNotFound");
    }
  }

  private call(object: ApiObject, name: string, args: unknown[]): unknown {
    if (name === "_KeepReference") return this.roots.references.keep(object);
    if (name === "_RemoveReference") return this.roots.references.release(String(args[0]));
    const call = object.use(name, "call");
    return blaming(object, name, () => call(...args));
  }

  private argumentsOf({
    Arguments = [],
    ReferencedObjectPathIds = [],
  }: ArgumentInfo = {}): unknown[] {
    return Arguments.map((value, index) => {
      const pathId = ReferencedObjectPathIds[index];
      return pathId ? this.resolve(pathId) : value;
    });
  }

  private resolve(pathId: number): ApiObject | null {
    if (!this.resolved.has(pathId))
      this.resolved.set(pathId, this.follow(this.request.ObjectPaths[pathId]));
    return this.resolved.get(pathId) ?? null;
  }

  private follow(path: ObjectPath): ApiObject | null {
    const { ObjectPathType: type, Name: name } = path;
    if (type === PathType.root) return this.roots.workbook;
    if (type === PathType.nullObject) return null;
    if (type === PathType.reference) return this.roots.references.get(name);
    if (type === PathType.service) return this.roots.services[name] ?? new ApiObject(name, {});

    const parent = this.resolve(path.ParentObjectPathId);
    if (!parent) return null;
    if (type === PathType.property) return parent.use(name, "child")();
    const method = type === PathType.indexer ? "GetItem" : name;
    return this.call(parent, method, this.argumentsOf(path.ArgumentInfo)) as ApiObject | null;
  }
}

/** Microsoft's samples load and delete null objects. Anything more is a missing check. */
function performOnNullObject({ ActionType: type, Name: name }: Action): null {
  const isRead = type === ActionType.instantiate || type === ActionType.load;
  if (isRead || name === "Delete" || name === "_KeepReference") return null;
  throw new Violation(`${name} was used on a null object`, "InvalidObjectPath");
}

/** Adds the member's name to a violation, so that the checks need not know it. */
function blaming<T>(object: ApiObject, member: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (error instanceof Violation) error.message = `${object.type}.${member}: ${error.message}`;
    throw error;
  }
}
