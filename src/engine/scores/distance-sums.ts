import { copyOut, type PickedRows } from "../../common/matrix";
import { clusterTotals, total } from "../assignment";
import { squaredDistance } from "../distances/euclidean";
import type { Geometry } from "../geometry/geometry";
import { isSparse, productsWith, sparseCost, sparseRowsOf } from "../geometry/sparse";
import { giveBack } from "../kernels/kernels";
import { loadRows, loadTerms } from "../kernels/load-rows";
import { means } from "../data/means";
import { isSummedInKernels } from "./silhouette-plan";

interface Clusters extends Required<PickedRows> {
  labels: Int32Array;
  k: number;
  /** So many rows have a weight, and they come first. */
  leading: number;
}

/** For each cluster, over its other rows. The arrays are used again for the next row. */
export interface DistanceSums {
  row: number;
  /** The weighted sum of their distances from this row, in any one unit. */
  distances: Float64Array;
  /** The sum of their weights. */
  neighbours: Float64Array;
}

export function distanceSums(clusters: Clusters, geometry: Geometry): Iterable<DistanceSums> {
  if (geometry.isQuadratic) return fromMeans(clusters, geometry);
  if (isSparse(geometry, clusters.source)) return fromProducts(clusters, geometry);
  return isSummedInKernels(geometry)
    ? inKernels(clusters, geometry)
    : byDefinition(clusters, geometry);
}

function* inKernels(
  clusters: Clusters,
  { terms, scalesUp, between }: Geometry,
): Iterable<DistanceSums> {
  const { weights, labels, k, leading } = clusters;
  const { kernels, data, labels: loadedLabels } = loadRows(clusters, k);
  const [block, { buffer }] = [kernels.BLOCK.value, kernels.memory];
  loadedLabels.set(labels);
  if (terms) loadTerms(kernels, terms);
  const sumFrom = (first: number): void => {
    if (!terms) kernels.sumDistances(first, k, leading);
    else if (scalesUp) kernels.sumSharedDistances(first, k, leading, total(terms.weights));
    else kernels.sumCosts(first, k, leading);
  };
  const lanes = new Float64Array(buffer, kernels.laneTotals.value, k * block);
  const compared = new Float64Array(buffer, kernels.laneNeighbours.value, k * block);
  const totals = clusterTotals(labels, weights, k);
  const [distances, neighbours] = [new Float64Array(k), new Float64Array(k)];

  for (let row = 0; row < labels.length; row++) {
    const lane = row % block;
    if (lane === 0) sumFrom(row);
    for (let label = 0; label < k; label++) {
      distances[label] = lanes[label * block + lane];
      neighbours[label] = scalesUp ? compared[label * block + lane] : totals[label];
    }
    if (!Number.isNaN(between(data, row, row))) neighbours[labels[row]] -= weights[row];
    yield { row, distances, neighbours };
  }
  giveBack(kernels);
}

/** Squared distances to a cluster's rows add up to those to its mean, plus its sum of squares. */
function* fromMeans(clusters: Clusters, { formOf }: Geometry): Iterable<DistanceSums> {
  const { labels, k, weights } = clusters;
  const data = formOf(copyOut(clusters).data);
  const middles = means({ data, weights }, labels, k);
  const totals = clusterTotals(labels, weights, k);
  const own = weights.map(
    (weight, row) => weight && weight * squaredDistance(data, row, middles, labels[row]),
  );
  const squares = clusterTotals(labels, own, k);
  const [distances, neighbours] = [new Float64Array(k), new Float64Array(k)];

  for (let row = 0; row < data.rows; row++) {
    for (let label = 0; label < k; label++) {
      distances[label] =
        totals[label] * squaredDistance(data, row, middles, label) + squares[label];
    }
    neighbours.set(totals);
    neighbours[labels[row]] -= weights[row];
    yield { row, distances, neighbours };
  }
}

function* fromProducts(clusters: Clusters, geometry: Geometry): Iterable<DistanceSums> {
  const { source, picks, labels, k, leading, weights } = clusters;
  const rows = sparseRowsOf(source);
  const productsOf = productsWith(rows, picks.subarray(0, leading));
  const squares = Float64Array.from(picks, (row) => rows.squares[row]);
  const totals = clusterTotals(labels, weights, k);
  const [distances, neighbours] = [new Float64Array(k), new Float64Array(k)];
  const sumFrom = (row: number): void => {
    const products = productsOf(picks[row]);
    for (let other = 0; other < leading; other++) {
      const cost = sparseCost(geometry, squares[row] + squares[other], products[other]);
      distances[labels[other]] += weights[other] * geometry.distance(cost);
    }
  };

  for (let row = 0; row < picks.length; row++) {
    distances.fill(0);
    sumFrom(row);
    neighbours.set(totals);
    neighbours[labels[row]] -= weights[row];
    yield { row, distances, neighbours };
  }
}

function* byDefinition(clusters: Clusters, { formOf, between }: Geometry): Iterable<DistanceSums> {
  const { source, picks, labels, k, leading, weights } = clusters;
  const forms = formOf(source);
  const [distances, neighbours] = [new Float64Array(k), new Float64Array(k)];
  for (let row = 0; row < picks.length; row++) {
    distances.fill(0);
    neighbours.fill(0);
    for (let other = 0; other < leading; other++) {
      const distance = between(forms, picks[row], picks[other]);
      if (other === row || Number.isNaN(distance)) continue;
      distances[labels[other]] += weights[other] * distance;
      neighbours[labels[other]] += weights[other];
    }
    yield { row, distances, neighbours };
  }
}
