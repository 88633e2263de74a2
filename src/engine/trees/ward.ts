import { indexes, type WeightedRows } from "../../common/matrix";
import type { Passes } from "../../common/progress";
import { giveBack } from "../kernels/kernels";
import { loadClusters } from "../kernels/load-rows";
import { fromTheLowest, type Link } from "./tree";

const MERGES_PER_PASS = 50;

/**
 * Follows a chain of cheapest partners until two are each other's (Murtagh, 1983). It needs only the
 * clusters' means and weights. A height is the root of twice the rise in the sum of squares.
 */
export function* wardLinks({ data, weights }: WeightedRows): Passes<Link[]> {
  const { rows } = data;
  const { kernels } = loadClusters(data, weights);
  kernels.beginMerging(rows);

  // A cluster is known by one of its rows. The kernels keep those that are left close together.
  const [rowAt, placeOf] = [indexes(rows), indexes(rows)];
  const isChained = new Uint8Array(rows);
  const chain: { row: number; price: number }[] = [];
  const extend = (row: number, price: number): void => {
    chain.push({ row, price });
    isChained[row] = 1;
  };

  const links: Link[] = [];
  for (let left = rows; left > 1;) {
    if (chain.length === 0) extend(rowAt[0], Infinity);
    const tip = chain[chain.length - 1];
    const partner = rowAt[kernels.findPartner(placeOf[tip.row])];
    const price = kernels.priceOf(placeOf[tip.row]);
    if (price < tip.price && !isChained[partner]) {
      extend(partner, price);
      continue;
    }

    const [a, b] = chain.splice(-2).map(({ row }) => row);
    isChained[a] = 0;
    links.push({ a, b, height: Math.sqrt(2 * tip.price) });
    kernels.absorb(placeOf[a], placeOf[b]);
    const last = rowAt[--left];
    rowAt[(placeOf[last] = placeOf[b])] = last;
    if (left % MERGES_PER_PASS === 0) yield 1 - (left / rows) ** 2;
  }
  giveBack(kernels);
  return fromTheLowest(links);
}
