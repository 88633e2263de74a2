// The options that are not any one method's own, in the order in which they are listed.
import type { DistanceFunction } from "../../engine/distances/by-definition";
import { DISTANCES } from "../../engine/distances/distances";
import { ALGORITHMS } from "../../engine/refine/algorithms";
import type { EmptyRule } from "../../engine/refine/empty-clusters";
import type { Effort } from "../../engine/search/plan";
import { STARTS } from "../../engine/starts/starts";
import { SHEET_ROWS } from "../../table/address";
import type { MissingRule } from "../../table/missing";
import type { Scale } from "../../table/scaling/scaling";
import { CRITERIA } from "../quality/criteria";
import { MOST_CLUSTERS } from "./k-range";
import * as takes from "./option";
import type { OptionTable, SettingsOf } from "./option";
import { orderList } from "./order";

/** Is given the rows in scaled units, and gives k centres in the same. */
export type StartFunction = (rows: number[][], k: number, random: () => number) => number[][];

export const BASIC_OPTIONS = {
  auto: {
    label: "Automatic",
    help: "Decides what is left unset: the columns, the scaling, gaps, extreme rows, and without a k, k and the method.",
    type: takes.yesOrNo,
    default: false,
    group: "preparing",
  },
  k: {
    label: "Number of clusters (k)",
    help: "How many clusters to make. Auto takes the best of kRange, or one for each starting centre.",
    type: takes.autoOr(takes.wholeNumber(1, MOST_CLUSTERS)),
    default: "auto",
    group: "k",
    isDecisive: true,
  },
  kRange: {
    label: "Values of k to try",
    help: "The numbers of clusters that are tried, to choose k.",
    hint: "Such as 3-7, or 2,4,6-8. For Suggest k and for an automatic k.",
    type: takes.kRange,
    default: "2-10",
    group: "k",
  },
  chooseBy: {
    label: "Choose k by",
    help: "The score that decides which number of clusters is best.",
    type: takes.choice(CRITERIA),
    default: "silhouette",
    group: "k",
    isAutomatic: true,
  },
  compareK: {
    label: "Compare other numbers too",
    help: "Reports the scores over kRange even when k is given.",
    type: takes.yesOrNo,
    default: false,
    group: "report",
    scope: "table",
  },
  scale: {
    label: "Scaling",
    help: "Standardising (zscore) makes every column count equally. Use it when their units differ.",
    type: takes.choice<Scale>({
      none: { label: "None", help: "Columns with larger numbers count for more." },
      zscore: {
        label: "Standardise",
        help: "Every column counts equally. Use it when their units differ.",
      },
      minmax: {
        label: "From 0 to 1",
        help: "Each column runs from 0 at its lowest to 1 at its highest.",
      },
      robust: {
        label: "Standardise, despite outliers",
        help: "Goes by the middle half of each column, which a few extreme values cannot sway.",
      },
      rows: {
        label: "Standardise each row",
        help: "Compares the shapes of the rows, whatever their level.",
      },
    }),
    default: "none",
    group: "preparing",
    isAutomatic: true,
  },
  log: {
    label: "Take logarithms",
    help: "The columns to take as ln(1+x), or all, or none. Use it where a few rows are far above the rest.",
    hint: "For amounts with a few very large values, such as spending.",
    type: takes.optionalColumns,
    group: "preparing",
    scope: "table",
  },
  signedLog: {
    label: "Take signed logarithms",
    help: "The columns to take as ln(1+|x|) with their sign kept, for amounts that go below 0, such as profit.",
    type: takes.optionalColumns,
    group: "preparing",
    scope: "table",
  },
  extremeRows: {
    label: "Extreme rows",
    help: "Whether rows far beyond all others have a say in the scaling and the centres. They get a cluster either way.",
    type: takes.choice({
      count: { label: "Count them", help: "Every row pulls on the scaling and the centres." },
      aside: {
        label: "Set them aside",
        help: "The clusters are found without the rows that lie far beyond all others, which then join the nearest.",
      },
    }),
    default: "count",
    group: "preparing",
    isAutomatic: true,
  },
  missing: {
    label: "Missing values",
    help: "Skip the row, use the values that it has (partial), fill in the mean, count it as zero, or stop (error).",
    type: takes.choice<MissingRule>({
      skip: { label: "Skip the row", help: "A row that lacks a value gets no cluster." },
      partial: {
        label: "Use the values it has",
        help: "A row is compared on the columns that it has.",
      },
      mean: { label: "Fill with the mean", help: "A missing value counts as its column's mean." },
      zero: { label: "Count as zero", help: "A gap means none, as in a PivotTable of sums." },
      error: { label: "Stop", help: "Nothing is clustered, and the first such cell is named." },
    }),
    default: "skip",
    group: "preparing",
    isAutomatic: true,
  },
  mostGaps: {
    label: "Most gaps in a row",
    help: "Where rows with gaps are kept, a row that lacks more than this share of its values is skipped all the same.",
    hint: "From 0 to 1. A row that lacks more than this share of its values is skipped.",
    type: takes.numberFrom(0, 1),
    group: "reading",
    scope: "table",
  },
  missingCodes: {
    label: "Values that mean missing",
    help: "Further values that mean missing, in any column.",
    type: takes.codeList,
    group: "reading",
    scope: "sheet",
  },
} satisfies OptionTable;

export const SEARCH_OPTIONS = {
  metric: {
    label: "Distance",
    help: "What makes two rows alike. The default is cityblock for kmedians, and haversine for grid.",
    type: takes.orFunction<DistanceFunction>()(takes.choice(DISTANCES)),
    default: "euclidean",
    group: "method",
  },
  search: {
    label: "Search",
    help: "Look for the best fit, or run classic k-means. Auto is classic if a start or restarts are set.",
    type: takes.choice({
      auto: { label: "Automatic", help: "Classic if a start or restarts are set." },
      best: { label: "Best fit", help: "Looks for the tightest clusters." },
      classic: {
        label: "Classic k-means",
        help: "As in textbooks and other tools, with starts that you can set.",
      },
    }),
    default: "auto",
    group: "search",
  },
  effort: {
    label: "Effort",
    help: "How hard to look for the best fit. Quick takes a tenth of the time, and thorough ten times.",
    type: takes.choice<Effort>({
      quick: { label: "Quick", help: "A first look, in a tenth of the time." },
      normal: { label: "Normal", help: "Nearly always finds the best clusters there are." },
      thorough: { label: "Thorough", help: "Takes ten times as long. Worth it for many clusters." },
    }),
    default: "normal",
    group: "search",
    search: "best",
  },
  algorithm: {
    label: "Algorithm",
    help: "How a classic run goes. All give Lloyd's clusters but hartigan-wong, which gives R's.",
    type: takes.choice(ALGORITHMS),
    group: "search",
    search: "chooses-classic",
  },
  init: {
    label: "Start",
    help: "How a classic run picks its starting centres. Unset: kmeans++.",
    type: takes.orFunction<StartFunction>()(takes.choice(STARTS)),
    group: "search",
    search: "chooses-classic",
  },
  candidates: {
    label: "Candidates per centre",
    help: "How many rows kmeans++ tries for each centre; 1 is its classic form. Unset: 2 + ln k.",
    hint: "How many rows are tried for each centre. 1 is classic k-means++.",
    type: takes.wholeNumber(1, 100),
    group: "search",
    search: "chooses-classic",
  },
  initFraction: {
    label: "Share of rows to start from",
    help: "The share of the rows that kmeans++ or quantile looks at. Unset: all, or a tenth for quantile.",
    hint: "From 0 to 1: how much of the table the start looks at.",
    type: takes.aboveZero(1),
    group: "search",
    search: "chooses-classic",
  },
  initTolerance: {
    label: "Least gap between starts",
    help: "How far apart separated centres must be: the sum of their differences, after scaling.",
    hint: "How far apart the centres must be: the sum of their differences, after scaling.",
    type: takes.numberFrom(0),
    default: 0.3,
    group: "search",
    search: "classic",
  },
  sizeAdjustment: {
    label: "Favour large parts",
    help: "At 1, variance-partition cuts the part with most spread in all; at 0, most per row.",
    hint: "At 1, the part with most spread in all is cut next; at 0, most per row.",
    type: takes.numberFrom(0, 1),
    default: 1,
    group: "search",
    search: "classic",
  },
  varianceCut: {
    label: "Cut at",
    help: "Where variance-partition cuts a column: where it leaves least spread, or at the mean.",
    type: takes.choice({
      best: { label: "The best place", help: "A column is cut where that leaves least spread." },
      mean: { label: "The mean", help: "A column is cut at its mean." },
    }),
    default: "best",
    group: "search",
    search: "classic",
  },
  centroids: {
    label: "Starting centres",
    help: "All or some of the centres to start from, in the data's own units. They keep their order.",
    type: takes.cellRows,
    group: "start",
    scope: "table",
    search: "chooses-classic",
    isDecisive: true,
  },
  startRows: {
    label: "Starting rows",
    help: "The data rows to start all or some of the centres on; the first below the header is 1.",
    hint: "Such as 1, 4, 7, where 1 is the first row of data. All or some of the centres.",
    placeholder: "None",
    type: takes.dataRows,
    group: "start",
    scope: "rows",
    search: "chooses-classic",
    isDecisive: true,
  },
  restarts: {
    label: "Restarts",
    help: "How many starts a classic run tries; the best is kept. Unset: 10, or 3 for minibatch.",
    hint: "How many starts are tried. The best is kept.",
    type: takes.wholeNumber(1, 100_000),
    group: "search",
    search: "chooses-classic",
  },
  maxIterations: {
    label: "Maximum iterations",
    help: "How often one start may move its centres.",
    type: takes.wholeNumber(1, 1_000_000),
    default: 300,
    group: "search",
  },
  tolerance: {
    label: "Stop when centres move less than",
    help: "Stops once the centres' squared shifts add up to this share of a column's mean variance.",
    type: takes.numberFrom(0),
    default: 0,
    group: "search",
  },
  minReassigned: {
    label: "Stop when fewer rows move than",
    help: "Stops once no more than this share of the rows changes cluster, such as 0.001.",
    type: takes.numberFrom(0, 1),
    default: 0,
    group: "search",
  },
  emptyClusters: {
    label: "Empty clusters",
    help: "What becomes of a cluster with no rows: refill it, keep its centre, or drop it. A grid never refills.",
    type: takes.choice<EmptyRule>({
      refill: {
        label: "Refill them",
        help: "A cluster with no rows starts anew. A grid over a map drops it instead.",
      },
      keep: { label: "Keep them", help: "A cluster with no rows stays, with its centre." },
      drop: { label: "Drop them", help: "There may then be fewer clusters than you asked for." },
    }),
    default: "refill",
    group: "search",
    search: "classic",
  },
} satisfies OptionTable;

export const OTHER_OPTIONS = {
  seed: {
    label: "Random seed",
    help: "The same seed gives the same clusters.",
    type: takes.wholeNumber(0, 2 ** 32 - 1),
    default: 1,
    group: "search",
  },
  workers: {
    label: "Workers",
    help: "How many threads may work at once. It changes the time only. Unset: what the machine offers.",
    hint: "How many threads may work at once. It changes the time only.",
    type: takes.wholeNumber(1, 1024),
    group: "search",
    scope: "machine",
  },
  showSteps: {
    label: "Show each iteration",
    help: "Writes out every iteration of a classic run on a small table, to check a hand calculation.",
    hint: "Writes the distances, clusters and new means of every pass, to check a calculation by hand. For small tables.",
    type: takes.yesOrNo,
    default: false,
    group: "report",
    scope: "run",
    search: "chooses-classic",
    isDecisive: true,
  },
  heatMap: {
    label: "Heat map",
    help: "Adds the rows as coloured cells, ordered by cluster or by the tree.",
    hint: "Adds the rows to the sheet as coloured cells, ordered by cluster or by the tree.",
    type: takes.yesOrNo,
    default: false,
    group: "report",
  },
  stability: {
    label: "Check stability",
    help: "Clusters resamples of the rows, to see which clusters come back. It takes a run for each.",
    hint: "Clusters random draws of the rows, to see which clusters come back. It takes longer.",
    type: takes.yesOrNo,
    default: false,
    group: "report",
  },
  resamples: {
    label: "Resamples",
    help: "How many resamples the check of stability clusters.",
    hint: "How many draws to cluster.",
    type: takes.wholeNumber(2, 1_000),
    default: 50,
    group: "report",
  },
  clusterNames: {
    label: "Cluster names",
    help: "Your own names, from cluster 1 on. Unset: each is named for what sets it apart.",
    type: takes.nameList,
    group: "report",
    scope: "run",
  },
  header: {
    label: "Has a header row",
    help: "Whether the data has a row of headings.",
    type: takes.oneOf(["auto", true, false]),
    default: "auto",
    group: "reading",
    scope: "table",
  },
  headerRow: {
    label: "Header row number",
    help: "The number of the row of headings on the sheet. Unset: it is found.",
    hint: "The rows above it are left out.",
    type: takes.wholeNumber(1, SHEET_ROWS),
    group: "reading",
    scope: "rows",
  },
  shortHeader: {
    label: "The header is one cell short",
    help: "Whether each heading stands one column left of its values, as R writes them beside row names.",
    type: takes.oneOf(["auto", true, false]),
    default: "auto",
    group: "reading",
    scope: "table",
  },
  label: {
    label: "Label column",
    help: "The column that names each row.",
    type: takes.column,
    default: "auto",
    group: "reading",
    scope: "table",
  },
  columns: {
    label: "Columns to use",
    help: "The columns to cluster on. Unset: every column of numbers.",
    type: takes.columnList,
    group: "columns",
    scope: "table",
  },
  categories: {
    label: "Category columns",
    help: "Columns of groups, such as a region. Each counts like one column of numbers.",
    type: takes.optionalColumns,
    group: "columns",
    scope: "table",
  },
  tokens: {
    label: "Columns of tags",
    help: 'Columns of lists such as "apple, orange" or "apple:2". Each tag becomes a column.',
    type: takes.optionalColumns,
    group: "columns",
    scope: "table",
  },
  order: {
    label: "Order of answers",
    help: "Makes answers in words the numbers 1 to n, in every column whose answers it has.",
    type: orderList,
    group: "columns",
    scope: "table",
  },
  value: {
    label: "Value",
    help: "A column, such as revenue, whose total is shared out over the clusters. It is clustered on only if columns names it.",
    hint: "Its total is shared out over the clusters, as for revenue.",
    type: takes.oneColumn,
    group: "columns",
    scope: "table",
  },
  outcome: {
    label: "Outcome",
    help: "A column of numbers, or of two words such as Yes and No, whose mean or rate is compared. It is clustered on only if columns names it.",
    hint: "Its mean, or its rate of Yes, is compared between the clusters.",
    type: takes.oneColumn,
    group: "columns",
    scope: "table",
  },
  weights: {
    label: "Row weights",
    help: "The column that says how much each row counts: 2 is the row twice, and 0 not at all.",
    hint: "A row with a weight of 2 counts as that row twice.",
    type: takes.perRowAmounts,
    group: "preparing",
    scope: "table",
  },
  columnWeights: {
    label: "Column weights",
    help: "How much a column counts, after scaling: 2 is the column twice.",
    type: takes.columnWeights,
    group: "preparing",
    scope: "table",
  },
  decimal: {
    label: "Decimal separator",
    help: "The decimal sign of numbers that are stored as text.",
    type: takes.choice({
      auto: { label: "Automatic", help: "For numbers stored as text; decided for each column." },
      point: { label: "Point (1,234.5)", help: "In text, 1,200 is twelve hundred." },
      comma: { label: "Comma (1.234,5)", help: "In text, 1.200 is twelve hundred." },
    }),
    default: "auto",
    group: "reading",
    scope: "sheet",
  },
  transpose: {
    label: "Cluster the columns instead",
    help: "Turns the table, so that its columns are clustered.",
    type: takes.yesOrNo,
    default: false,
    group: "reading",
    scope: "sheet",
  },
  keepRows: {
    label: "Rows to keep",
    help: "Rows that are data, though they look like totals, titles or remarks.",
    hint: "They count as data, even if they look like totals or notes.",
    type: takes.rowList,
    group: "reading",
    scope: "rows",
  },
  skipRows: {
    label: "Rows to leave out",
    help: "Rows that are not to be clustered.",
    type: takes.rowList,
    group: "reading",
    scope: "rows",
  },
  hiddenRows: {
    label: "Include hidden rows",
    help: "What to do with hidden and filtered rows. A formula always includes them.",
    type: takes.oneOf(["skip", "include"]),
    default: "skip",
    group: "reading",
    scope: "sheet",
  },
} satisfies OptionTable;

export type SharedSettings = SettingsOf<
  typeof BASIC_OPTIONS & typeof SEARCH_OPTIONS & typeof OTHER_OPTIONS
>;
