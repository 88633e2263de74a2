import type { Passes } from "../passes";
import type { Space } from "../state/space";
import { restart, type Restart, type RestartFit } from "./classic";
import type { Solution } from "./descend";
import { improve, type Improvement } from "./grow-and-merge";

/** A piece of a search, as plain data that can go to another thread. */
export type Task = Restart | Improvement;

export type Outcome<Kind extends Task> = Kind extends Restart ? RestartFit : Solution;

export function perform(space: Space, task: Task): Passes<Solution> {
  return task.kind === "restart" ? restart(space, task) : improve(space, task);
}
