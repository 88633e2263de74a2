// The grid asks for a column's role and its type apart. To the analysis they are one `ColumnRole`.
import type { ColumnRole, InspectedColumn } from "../../analysis/inspect";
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
  const { role, canDescribe } = column;
  if (role === "number" || role === "category" || role === "tokens") return "clustered";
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
  if (role === "ignored" || role === roleOf(column)) return true;
  if (role === "unused") return column.canDescribe;
  if (role === "value" || role === "weights" || role === "load") return column.hasNumbers;
  return column.kind !== "empty";
}

export function takesType(column: InspectedColumn, type: ColumnType): boolean {
  if (type === "ordered") return (column.order ?? column.possibleOrder) !== undefined;
  return type === "number" ? column.hasNumbers && !column.order : column.kind !== "empty";
}

/** Those of `picked` that cannot take the role stay as they are. */
export function changeOfRole(
  columns: readonly InspectedColumn[],
  choices: Choices,
  picked: readonly InspectedColumn[],
  role: Role,
): Choices {
  const roles = picked
    .filter((column) => takesRole(column, role))
    .map((column) => [column, role === "clustered" ? roleAs(typeOf(column)) : role] as const);
  return rolesChange(columns, choices, new Map(roles));
}

/** Unticked, a column still describes the clusters. */
export function changeOfTick(
  columns: readonly InspectedColumn[],
  choices: Choices,
  picked: readonly InspectedColumn[],
  isTicked: boolean,
): Choices {
  if (isTicked) return changeOfRole(columns, choices, picked, "clustered");
  const roles = picked.filter(isClustered).map((column) => [column, "unused"] as const);
  return rolesChange(columns, choices, new Map(roles));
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
  const change = rolesChange(columns, choices, roles);
  if (type !== "ordered") return change;
  const counted = able.map(({ possibleOrder }) => ({ order: possibleOrder }));
  return { ...change, ...asOption(ordersOf([...columns, ...counted])) };
}

function roleAs(type: ColumnType): ColumnRole {
  return type === "ordered" ? "number" : type;
}
