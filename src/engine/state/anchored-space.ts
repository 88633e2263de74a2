import { copyOf, rowOf, type Matrix } from "../../common/matrix";
import type { Anchors, Space } from "./space";

/** All that Lloyd's loop does to a space, without moving a fixed centre or a pinned row. */
export function anchored(space: Space, anchors: Anchors): Space {
  const { fixed, pins } = anchors;
  const adopt = (labels: Int32Array): number =>
    space.adopt(pins ? labels.map((label, row) => (pins[row] < 0 ? label : pins[row])) : labels);

  /** Says whether any free centre moved. */
  const holdingCentres = (move: () => unknown): boolean => {
    const before = copyOf(space.centres);
    move();
    const after = copyOf(space.centres);
    for (const label of fixed) rowOf(after, label).set(rowOf(before, label));
    if (differ(after, space.centres)) {
      const labels = space.labels.slice();
      space.place(after);
      space.adopt(labels);
    }
    return differ(after, before);
  };

  return {
    anchors,
    data: space.data,
    weights: space.weights,
    settings: space.settings,
    geometry: space.geometry,
    ruler: space.ruler,
    labels: space.labels,
    costs: space.costs,
    get centres() {
      return space.centres;
    },
    get sizes() {
      return space.sizes;
    },
    get totals() {
      return space.totals;
    },
    get work() {
      return space.work;
    },
    adopt,
    assign() {
      if (!pins) return space.assign();
      const before = space.labels.slice();
      space.assign();
      adopt(space.labels);
      return before.reduce((moved, label, row) => moved + Number(label !== space.labels[row]), 0);
    },
    recentre: () => void holdingCentres(() => space.recentre()),
    recentreAfresh: () => holdingCentres(() => space.recentreAfresh()),
    // A transfer weighs a move by how both centres would follow it.
    transfer: () => 0,
    place: (centres) => space.place(centres),
    seat: (row, label) => space.seat(row, label),
    measure: () => space.measure(),
    capCosts: (centre) => space.capCosts(centre),
    tryCentres: (candidates) => space.tryCentres(candidates),
    release: () => space.release(),
  };
}

function differ(a: Matrix, b: Matrix): boolean {
  return a.values.some((value, at) => !Object.is(value, b.values[at]));
}
