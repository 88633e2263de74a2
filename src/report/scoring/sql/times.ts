// Dates and durations in days, as Excel counts them, from the text that any type of column gives.
// Text whose meaning is in doubt, such as 01/02/2024 or 58:30, fails as a number and stops the query.
import type { Expression } from "../../../common/dialect";
import type { TimeKind } from "../../../table/features/features";
import { PACKED_DATES } from "../inputs";
import type { Database } from "./database";

type Reading = [condition: Expression, days: Expression];

const DAY_SECONDS = 86_400;
const DAY = "____-__-__";

/** `text` is in lower case, and empty for a missing value. */
export function daysIn(text: Expression, kind: TimeKind, database: Database): Expression {
  const readings = (kind === "date" ? dateReadings : durationReadings)(text, database);
  const branches = readings.map(([condition, days]) => `WHEN ${condition} THEN ${days}`);
  return `CASE WHEN ${text} = '' THEN NULL ${branches.join(" ")} ELSE ${database.toNumber(text)} END`;
}

/** A zone is passed over, as it is in a sheet's text. */
function dateReadings(text: Expression, database: Database): Reading[] {
  const { toNumber, toText, dayOf } = database;
  const day = dayOf(`SUBSTRING(${text}, 1, 10)`);
  const timesAfter = (before: string, start: Expression): Reading[] => {
    const part = (length: number): Expression =>
      `SUBSTRING(${text}, ${before.length + 1}, ${length})`;
    return [
      [`${text} LIKE '${before}__:__'`, start + clockDays(`CONCAT(${part(5)}, '00')`, database)],
      [
        `${text} LIKE '${before}__:__:__%' AND ${text} NOT LIKE '%m'`,
        start + clockDays(part(8), database),
      ],
    ];
  };
  const digits = toText(`CAST(${toNumber(text)} AS INTEGER)`);
  const unpacked = ["1, 4", "5, 2", "7, 2"].map((place) => `SUBSTRING(${digits}, ${place})`);
  return [
    [`${text} LIKE '${DAY}'`, day],
    ...timesAfter(`${DAY}_`, `${day} + `),
    ...timesAfter("", ""),
    [
      `${toNumber(text)} BETWEEN ${PACKED_DATES.first} AND ${PACKED_DATES.last}`,
      dayOf(`CONCAT(${unpacked.join(", '-', ")})`),
    ],
  ];
}

function durationReadings(text: Expression, database: Database): Reading[] {
  const hasSeconds = `${text} LIKE '%:__:__%'`;
  return [
    database.secondsOf
      ? [`${hasSeconds} OR ${text} LIKE '% day%'`, `${database.secondsOf(text)} / ${DAY_SECONDS}`]
      : [`${hasSeconds} AND ${text} NOT LIKE '-%'`, clockDays(text, database)],
  ];
}

/** 1:02:03 is read as 10203, which counts 40 too many for each minute and 6,400 for each hour. */
function clockDays(clock: Expression, { toNumber }: Database): Expression {
  const digits = toNumber(`REPLACE(${clock}, ':', '')`);
  return `(${digits} - 40 * FLOOR(${digits} / 100) - 2400 * FLOOR(${digits} / 10000)) / ${DAY_SECONDS}`;
}
