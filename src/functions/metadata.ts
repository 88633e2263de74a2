// The build writes functions.json from this file, so it imports nothing.
// https://learn.microsoft.com/office/dev/add-ins/excel/custom-functions-json

interface Parameter {
  name: string;
  description: string;
  dimensionality?: "matrix";
  optional?: true;
}

const DATA: Parameter = {
  name: "data",
  description: "The table, with its header row and label column if it has them.",
  dimensionality: "matrix",
};
const K: Parameter = {
  name: "k",
  description: "How many clusters to make. Left out, or auto: the best of 2 to 10.",
  optional: true,
};
const MAX_K: Parameter = {
  name: "maxK",
  description: "The most clusters to try. Left out: 10.",
  optional: true,
};
const OPTIONS: Parameter = {
  name: "options",
  description: 'Text such as "scale=zscore; seed=7", or two columns of names and values.',
  dimensionality: "matrix",
  optional: true,
};
const CENTROIDS: Parameter = {
  name: "centroids",
  description: "The centres to start from, one per row, in the data's own units.",
  dimensionality: "matrix",
  optional: true,
};
const NEW_DATA: Parameter = {
  name: "newData",
  description:
    "The new rows. Columns are matched by their header row or their Excel table's headings, or else by order.",
  dimensionality: "matrix",
};
const MODEL: Parameter = {
  name: "model",
  description: `A saved model's name, such as "Cluster Analysis (1)", or the cells that KMEANS.MODEL spills.`,
  dimensionality: "matrix",
};

const READING: Parameter = {
  ...OPTIONS,
  description: 'How to read the rows, such as "missing=partial; skipRows=12".',
};

const FIT = [DATA, K, OPTIONS, CENTROIDS];

const SIGNATURES = {
  KMEANS: [
    "Sorts the rows of a table into k groups of similar rows, and spills each row's cluster number.",
    FIT,
  ],
  "KMEANS.NAMES": ["Spills the name of each row's cluster, where KMEANS gives its number.", FIT],
  "KMEANS.CENTROIDS": [
    "Spills the centroid table: each cluster's size and centre, in the data's own units.",
    FIT,
  ],
  "KMEANS.DISTANCES": ["Spills each row's distance to every centroid, after scaling.", FIT],
  "KMEANS.SILHOUETTE": [
    "Spills how well each row fits its cluster, from -1 (badly) to 1 (well).",
    FIT,
  ],
  "KMEANS.PROBABILITIES": [
    'Spills how likely each row is to belong to every cluster. It needs the option "method=mixture".',
    FIT,
  ],
  "KMEANS.SUMMARY": [
    "Spills the figures of the fit, the clusters' names, and notes on what was left out or is doubtful.",
    FIT,
  ],
  "KMEANS.ELBOW": [
    "Spills one row of scores for each number of clusters, to help choose k.",
    [DATA, MAX_K, OPTIONS],
  ],
  "KMEANS.PREDICT": [
    "Assigns new rows to the clusters of a model, and spills each row's cluster number.",
    [NEW_DATA, MODEL, READING],
  ],
  "KMEANS.PREDICT.NAMES": [
    "Assigns new rows to the clusters of a model, and spills the name of each row's cluster.",
    [NEW_DATA, MODEL, READING],
  ],
  "KMEANS.MODEL": [
    "Spills the model as text for KMEANS.PREDICT: its columns, scaling and centres.",
    FIT,
  ],
} satisfies Record<string, [description: string, parameters: Parameter[]]>;

export type FormulaName = keyof typeof SIGNATURES;

export const FORMULA_NAMES = Object.keys(SIGNATURES) as FormulaName[];

/** What Excel is told of the formulas, for a site at this address. */
export function functionsMetadata(address: string): object {
  const functions = Object.entries(SIGNATURES).map(([name, [description, parameters]]) => ({
    id: name,
    name,
    description,
    helpUrl: `${address}/help/formula.html#${name.toLowerCase().replaceAll(".", "")}`,
    options: { cancelable: true, requiresParameterAddresses: true },
    parameters: parameters.map((parameter) => ({ ...parameter, type: "any" })),
    result: { type: "any", dimensionality: "matrix" },
  }));
  return { allowErrorForDataTypeAny: true, functions };
}
