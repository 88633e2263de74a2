// The grid asks for a column's role and its type apart. To the analysis they are one `ColumnRole`,
// with a `SecondRole` for a value or an outcome that is ticked.
import {
  SECOND_ROLES,
  type ColumnRole,
  type InspectedColumn,
  type SecondRole,
} from "../../analysis/inspect";
import type { Choice } from "../../analysis/options/option";
import { OPTIONS } from "../../analysis/options/options";
import { ordersOf } from "../../table/ordered/order";
import { isClustered, rolesChange, SINGLE_ROLES } from "../choices/column-choices";
import type { Choices } from "../choices/choices";
import { asOption } from "../ordered/order-changes";

export type Role = "clustered" | Exclude<ColumnRole, "number" | "category" | "tokens">;
export type ColumnType = "number" | "category" | "tokens" | "ordered";

export const ROLES: Record<Role, Choice> = {
  clustered: { label: "Cluster on", help: "Rows that are alike in it come together." },
  unused: { label: "Describe", help: "It is compared between the clusters once they are found." },
  label: { label: "Label", help: "It names the rows." },
  value: { label: "Value", help: OPTIONS.value.hint },
  outcome: { label: "Outcome", help: OPTIONS.outcome.hint },
  weights: { label: "Row weight", help: OPTIONS.weights.hint },
  load: { label: "Load", help: "Its total is made equal in every group." },
  pinned: { label: "Pinned to", help: OPTIONS.pinned.hint },
  ignored: { label: "Ignore", help: "It is left out of the clusters and of their profiles." },
};

export const TYPES: Record<ColumnType, Choice> = {
  number: { label: "Number", help: "A measure. Dates count as days." },
  category: { label: "Category", help: "Rows are alike if they have the same value, as a region." },
  tokens: { label: "Tags", help: 'Cells such as "apple, pear", or "apple:2" with amounts.' },
  ordered: {
    label: "Ordered answers",
    help: "Words that count as 1, 2, 3. Their order is under Settings.",
  },
};

/** One that is unused and has nothing to tell of the clusters, such as an ID, is as good as ignored. */
export function roleOf(column: InspectedColumn): Role {
  const { role, secondRole, canDescribe } = column;
  if (role === "number" || role === "category" || role === "tokens")
    return secondRole ?? "clustered";
  return role === "unused" && !canDescribe ? "ignored" : role;
}

/** The one that it is clustered as, or would be if it were ticked. */
export function typeOf({ role, order, hasNumbers, kind }: InspectedColumn): ColumnType {
  if (role === "category" || role === "tokens") return role;
  if (order) return "ordered";
  return role === "number" || (hasNumbers && kind !== "text") ? "number" : "category";
}

export function isSingle(role: Role): boolean {
  return SINGLE_ROLES.some((single) => single === role);
}

export function takesRole(column: InspectedColumn, role: Role): boolean {
  if (role === "ignored" || role === "pinned" || role === roleOf(column)) return true;
  if (role === "unused") return column.canDescribe;
  if (role === "value" || role === "weights" || role === "load") return column.hasNumbers;
  return column.kind !== "empty";
}

export function takesType(column: InspectedColumn, type: ColumnType): boolean {
  if (type === "ordered") return (column.order ?? column.possibleOrder) !== undefined;
  return type === "number" ? column.hasNumbers && !column.order : column.kind !== "empty";
}

/**
 * Those of `picked` that cannot take the role stay as they are. A value keeps its tick. An outcome
 * loses it, as clusters that were made from it would only seem to foretell it.
 */
export function changeOfRole(
  columns: readonly InspectedColumn[],
  choices: Choices,
  picked: readonly InspectedColumn[],
  role: Role,
): Choices {
  const able = picked.filter((column) => takesRole(column, role));
  const staysTicked = (column: InspectedColumn): boolean => role === "value" && isClustered(column);
  const roles = able.map(
    (column) =>
      [
        column,
        role === "clustered" || staysTicked(column) ? roleAs(typeOf(column)) : role,
      ] as const,
  );
  const seconds = new Map(able.map((column) => [column, role === "value" ? role : undefined]));
  return rolesChange(columns, choices, new Map(roles), seconds);
}

/** A value or an outcome stays one. Unticked, any other still describes the clusters. */
export function changeOfTick(
  columns: readonly InspectedColumn[],
  choices: Choices,
  picked: readonly InspectedColumn[],
  isTicked: boolean,
): Choices {
  const roles = isTicked
    ? picked
        .filter((column) => takesRole(column, "clustered"))
        .map((column) => [column, roleAs(typeOf(column))] as const)
    : picked.filter(isClustered).map((column) => [column, "unused"] as const);
  return rolesChange(
    columns,
    choices,
    new Map<InspectedColumn, ColumnRole>(roles),
    secondRolesOf(picked),
  );
}

/** A type says how to cluster on a column, so to give one is also to tick it. */
export function changeOfType(
  columns: readonly InspectedColumn[],
  choices: Choices,
  picked: readonly InspectedColumn[],
  type: ColumnType,
): Choices {
  const able = picked.filter((column) => takesType(column, type));
  const roles = new Map(able.map((column) => [column, roleAs(type)]));
  const change = rolesChange(columns, choices, roles, secondRolesOf(able));
  if (type !== "ordered") return change;
  const counted = able.map(({ possibleOrder }) => ({ order: possibleOrder }));
  return { ...change, ...asOption(ordersOf([...columns, ...counted])) };
}

function secondRolesOf(
  columns: readonly InspectedColumn[],
): Map<InspectedColumn, SecondRole | undefined> {
  return new Map(
    columns.map((column) => [column, SECOND_ROLES.find((role) => role === roleOf(column))]),
  );
}

function roleAs(type: ColumnType): ColumnRole {
  return type === "ordered" ? "number" : type;
}
