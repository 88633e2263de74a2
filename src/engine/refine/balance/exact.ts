// Branch and bound, for an assignment of a few rows with loads.
import { indexes, rowOf, type Matrix } from "../../../common/matrix";
import type { Passes } from "../../../common/progress";
import { total } from "../../assignment";
import { excessOf, shortfallOf, type Capacity } from "./capacity";
import { Transport } from "./transport";

const PRICING_ROUNDS = 10;
/** What each search aims to beat, as a share of the way from the bound to the best cost known. */
const HOPES = [0.3, 1];

/**
 * The cheapest labels that keep to the `limits`, of which the first is the loads, and to `occupied`,
 * which seldom binds. Undefined if none cost less than `toBeat`. If the `tries` to put a row in a
 * cluster run out, they are the best that were found.
 */
export function* cheapestLabels(
  costs: Matrix,
  limits: readonly Capacity[],
  occupied: Capacity,
  toBeat: number,
  tries: number,
): Passes<Int32Array | undefined> {
  const { values, rows, columns: k } = costs;
  const [{ amounts }, capacities] = [limits[0], [...limits, occupied]];
  const { floor, extras } = yield* pricedBound(costs, limits);
  const lowest = Array.from(amounts, (_, row) => Math.min(...rowOf(costs, row)));
  const choices = Array.from(amounts, (_, row) =>
    [...indexes(k)]
      .filter((label) => values[row * k + label] < Infinity)
      .sort((a, b) => extras[row * k + a] - extras[row * k + b]),
  );
  // Pinned rows and then heavy ones come first, since they rule out the most.
  const order = indexes(rows).sort(
    (a, b) => choices[a].length - choices[b].length || amounts[b] - amounts[a] || a - b,
  );
  const held = capacities.map(() => new Float64Array(k));
  const toCome = capacities.map((capacity) =>
    Array.from(order, (_, depth) =>
      total(Float64Array.from(order.subarray(depth + 1), (row) => capacity.amounts[row])),
    ),
  );
  const canBeCompleted = (depth: number, label: number): boolean =>
    capacities.every((capacity, at) => {
      let lacking = 0;
      for (let one = 0; one < k; one++) lacking += shortfallOf(held[at][one], one, capacity);
      return lacking <= toCome[at][depth] && excessOf(held[at][label], label, capacity) === 0;
    });

  const labels = new Int32Array(rows);
  const before = capacities.map(() => new Float64Array(rows));
  let best: Int32Array | undefined;
  let triesLeft = 0;
  /** No way of placing the other rows costs less than either bound. The plain one ends as the cost. */
  const place = (depth: number, plain: number, priced: number): void => {
    if (depth === rows) return void ([best, toBeat] = [labels.slice(), plain]);
    const row = order[depth];
    for (const label of choices[row]) {
      const nextPlain = plain + (values[row * k + label] - lowest[row]);
      const nextPriced = priced + extras[row * k + label];
      if (nextPriced >= toBeat || triesLeft-- <= 0) return;
      if (nextPlain >= toBeat) continue;
      labels[row] = label;
      for (let at = 0; at < held.length; at++) {
        before[at][depth] = held[at][label];
        held[at][label] += capacities[at].amounts[row];
      }
      if (canBeCompleted(depth, label)) place(depth + 1, nextPlain, nextPriced);
      for (let at = 0; at < held.length; at++) held[at][label] = before[at][depth];
    }
  };
  // A hopeful search prunes far more. If it finds anything, no later one could find better.
  const known = toBeat;
  for (const share of known < Infinity ? HOPES : [1]) {
    [toBeat, triesLeft] = [share < 1 ? floor + share * (known - floor) : known, tries];
    place(0, total(Float64Array.from(lowest)), floor);
    if (best) break;
    yield share;
  }
  return best;
}

/**
 * The Lagrangian bound, at the prices of flows that may split rows: any labels within the limits
 * cost at least the floor plus their rows' extras. The flows are solved in turn, each paying the others.
 */
function* pricedBound(
  { values, rows, columns: k }: Matrix,
  capacities: readonly Capacity[],
): Passes<{ floor: number; extras: Float64Array }> {
  const flows = capacities.map((capacity) => ({ capacity, transport: new Transport(rows, k) }));
  const chargedBy = (some: typeof flows): Float64Array =>
    values.map((cost, at) =>
      some.reduce(
        (sum, { capacity, transport }) =>
          sum + transport.premiumOf(at % k) * capacity.amounts[Math.floor(at / k)],
        cost,
      ),
    );
  for (let round = 0; round < (flows.length > 1 ? PRICING_ROUNDS : 1); round++) {
    for (const own of flows) {
      const perAmount = chargedBy(flows.filter((flow) => flow !== own)).map(
        (charge, at) => charge / (own.capacity.amounts[Math.floor(at / k)] || 1),
      );
      yield* own.transport.solve({ values: perAmount, rows, columns: k }, own.capacity);
    }
  }

  let floor = 0;
  for (const { capacity, transport } of flows) {
    for (let label = 0; label < k; label++) {
      const premium = transport.premiumOf(label);
      const most = Math.min(capacity.most[label], total(capacity.amounts));
      floor -= premium * (premium > 0 ? most : capacity.least[label]);
    }
  }
  const extras = chargedBy(flows);
  for (let row = 0; row < rows; row++) {
    const own = extras.subarray(row * k, (row + 1) * k);
    const cheapest = Math.min(...own);
    own.set(own.map((charge) => charge - cheapest));
    floor += cheapest;
  }
  return { floor, extras };
}
