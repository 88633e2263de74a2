/** Input that cannot be used. The message is for the user: what is wrong, where, and the remedy. */
export class Refusal extends Error {
  override name = "Refusal";
}

/** Goes by name, since an error loses its class on the way out of a worker. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === "Refusal";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
