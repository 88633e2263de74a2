// Made-up tables for the manual's walks. They are the same on every run.
import { cloud, noise } from "../../test/fixtures/numbers";

export type Rows = (string | number)[][];

const DAY_MS = 86_400_000;

/** Two years of lines from four kinds of customer, with money as text and a total row. */
export function orderLines(lastDay: string): Rows {
  const kinds = [
    { customers: 130, orders: 2, amount: 35, idleDays: 380 },
    { customers: 90, orders: 3, amount: 45, idleDays: 20 },
    { customers: 50, orders: 11, amount: 110, idleDays: 240 },
    { customers: 30, orders: 24, amount: 150, idleDays: 8 },
  ].flatMap((kind) => Array<typeof kind>(kind.customers).fill(kind));
  const draws = cloud(kinds.length, 3, 11);
  const lines = kinds.flatMap((kind, at) => {
    const [orders, amount, idle] = draws[at].map((draw) => Math.exp(0.3 * draw));
    const days = noise(Math.ceil(kind.orders * orders) + 1, 2, at + 1).slice(1);
    return days.map(([when, size], order) => {
      const daysAgo = Math.round(kind.idleDays * idle + (order ? 300 * when : 0));
      const date = new Date(Date.parse(lastDay) - daysAgo * DAY_MS).toISOString().slice(0, 10);
      const region = ["North", "South", "West"][at % 3];
      return {
        date,
        customer: `C-${1001 + at}`,
        region,
        sales: kind.amount * amount * (0.5 + size),
      };
    });
  });
  lines.sort((a, b) => a.date.localeCompare(b.date));
  const money = (value: number) => `$${value.toFixed(2)}`;
  const total = lines.reduce((sum, { sales }) => sum + Number(sales.toFixed(2)), 0);
  return [
    ["Order ID", "Order date", "Customer ID", "Region", "Sales"],
    ...lines.map((line, at) => [
      `O-${5001 + at}`,
      line.date,
      line.customer,
      line.region,
      money(line.sales),
    ]),
    ["Total", "", "", "", money(total)],
  ];
}

/** Each of three segments agrees with two statements. Some people skip one, or don't know. */
export function survey(): Rows {
  const statements = [
    "I compare prices",
    "I wait for sales",
    "I pay more for quality",
    "I keep to brands",
    "I want fast delivery",
    "I shop by phone",
  ];
  const answers = ["Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree"];
  const rows = cloud(400, statements.length, 5).map((draws, row) => {
    const segment = [0, 1, 0, 2, 1, 0, 2, 0, 1][row % 9];
    const given = draws.map((draw, item) => {
      if (row % 7 === 3 && item === row % 6) return row % 2 ? "Don't know" : "";
      const step = Math.round((Math.floor(item / 2) === segment ? 3.3 : 1.2) + 0.7 * draw);
      return answers[Math.min(4, Math.max(0, step))];
    });
    const age = ["35 to 54", "55 and over", "Under 35"][row % 4 ? segment : row % 3];
    return [`R${1001 + row}`, age, 0.7 + (row % 5) * 0.15, ...given];
  });
  return [["Respondent", "Age group", "Weight", ...statements], ...rows];
}

/** Counts over a time course: genes that rise, fall, peak or dip, each at a level of its own. */
export function genes(): Rows {
  const hours = [0, 1, 2, 4, 8, 12, 18, 24];
  const patterns = [
    (time: number) => 2 * time - 1,
    (time: number) => 1 - 2 * time,
    (time: number) => -Math.cos(2 * Math.PI * time),
    (time: number) => Math.cos(2 * Math.PI * time),
  ];
  const rows = cloud(600, hours.length + 1, 3).map(([level, ...draws], gene) => {
    const pattern = patterns[[0, 1, 0, 2, 1, 0, 3, 2, 1, 0][gene % 10]];
    const counts = draws.map((draw, at) =>
      Math.round(2 ** (8 + 1.5 * level + 1.3 * pattern(at / (hours.length - 1)) + 0.35 * draw)),
    );
    return [`G${1001 + gene}`, ...counts];
  });
  return [["Gene", ...hours.map((hour) => `Hour ${hour}`)], ...rows];
}

export const DEPOTS: Rows = [
  ["Depot", "Latitude", "Longitude", "Capacity"],
  ["Leeds", 53.8, -1.55, 700],
  ["Manchester", 53.48, -2.24, 700],
  ["Sheffield", 53.38, -1.47, 500],
  ["York", 53.96, -1.08, 400],
];

/** They lie thickest around the depots. The last column is for moving a stop by hand. */
export function stops(): Rows {
  const rows = cloud(200, 2, 7).map(([north, east], at) => {
    const [, latitude, longitude] = DEPOTS[[1, 2, 1, 3, 2, 4, 1][at % 7]].map(Number);
    const place = [latitude + 0.13 * north, longitude + 0.22 * east];
    return [`Stop ${at + 1}`, ...place.map((value) => value.toFixed(4)), 3 + ((at * 7) % 16), ""];
  });
  return [["Stop", "Latitude", "Longitude", "Parcels", "Move to"], ...rows];
}

export const POINTS: Rows = [
  ["Point", "X", "Y"],
  ["A", 1, 1],
  ["B", 2, 1],
  ["C", 2, 3],
  ["D", 4, 7],
  ["E", 5, 8],
  ["F", 6, 6],
  ["G", 8, 2],
  ["H", 9, 3],
];
