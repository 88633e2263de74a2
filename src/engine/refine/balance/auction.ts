// Prices that are nearly those of the cheapest placing, by auction (after Bertsekas and Castañón,
// 1989). Among hundreds of clusters, `Transport` searches long for each row that it moves, while a
// bid takes one look at the prices. So the auction goes first, and leaves it few rows to move.
import FlatQueue from "flatqueue";
import { indexes, rowOf, type Matrix } from "../../../common/matrix";
import type { Passes } from "../../../common/progress";
import { NearestTwo, total } from "../../assignment";
import type { Capacity } from "./capacity";

const FEWEST_CLUSTERS = 100;
/** A bid outdoes its rival by a step. The first is a share of the mean cost. */
const STEP = { first: 0.1, shrinking: 5, rounds: 14 };
/** A step that is lost in rounding would let two bidders go on for ever. */
const MOST_BIDS_PER_PLACE = 1_000;
const OFFERS_PER_PASS = 2e6;
/** The bidder for the places that are to stay empty. */
const NOBODY = -1;

/**
 * The step of each round. There are none unless every row takes up one place and may go anywhere,
 * and few places are spare.
 */
export function auctionSteps({ values, rows }: Matrix, { amounts, most }: Capacity): number[] {
  const isSuited =
    most.length >= FEWEST_CLUSTERS &&
    total(most) >= rows &&
    total(most) <= 2 * rows &&
    most.every((places) => Number.isInteger(places) && places > 0) &&
    amounts.every((amount) => amount === 1);
  const first = isSuited ? (STEP.first * total(values)) / values.length : 0;
  if (!(first > 0 && first < Infinity)) return [];
  return Array.from({ length: STEP.rounds }, (_, round) => first / STEP.shrinking ** round);
}

/** One round. It changes the `prices`: one for each cluster, and last that of an empty place. */
export function* auction(
  costs: Matrix,
  { least, most }: Capacity,
  prices: Float64Array,
  step: number,
): Passes<void> {
  const { rows, columns: k } = costs;
  const holders = Array.from(most, () => new FlatQueue<number>());
  const spare = most.map((places, label) => places - least[label]);
  /** What a place costs `NOBODY`: nothing, until its cluster can spare no more. */
  const barriers = spare.map((places) => (places > 0 ? 0 : Infinity));
  const keepEmpty = (label: number, places: number): void => {
    barriers[label] = (spare[label] -= places) > 0 ? 0 : Infinity;
  };
  const waiting = [...new Array<number>(total(most) - rows).fill(NOBODY), ...indexes(rows)];
  const offers = new NearestTwo();

  const bid = (bidder: number): void => {
    const own = bidder === NOBODY ? barriers : rowOf(costs, bidder);
    offers.clear();
    for (let label = 0; label < k; label++) {
      const offer = own[label] + prices[label];
      if (offer < offers.secondCost) offers.offer(label, offer);
    }
    const { label, cost, secondCost } = offers;
    const queue = holders[label];
    queue.push(bidder, prices[label] + (secondCost < Infinity ? secondCost - cost : 0) + step);
    if (bidder === NOBODY) keepEmpty(label, 1);
    if (queue.length > most[label]) {
      const outbid = queue.pop() as number;
      if (outbid === NOBODY) keepEmpty(label, -1);
      waiting.push(outbid);
    }
    if (queue.length === most[label]) prices[label] = queue.peekValue() as number;
  };

  const [mostBids, bidsPerPass] = [MOST_BIDS_PER_PLACE * waiting.length, OFFERS_PER_PASS / k];
  for (let bids = 0; waiting.length > 0 && bids < mostBids; yield) {
    for (const end = bids + bidsPerPass; waiting.length > 0 && bids < end; bids++)
      bid(waiting.pop() as number);
  }

  const own = prices.subarray(0, k);
  const open = own.filter((_, label) => spare[label] > 0);
  const ofEmpty = (prices[k] = open.length > 0 ? Math.min(...open) : Math.max(...own));
  // Only their differences count, and those lose digits as they all rise.
  prices.forEach((price, at) => (prices[at] = price - ofEmpty));
}
