/** What is wrong with a file, and the remedy. `readFile` adds the file's name for the user. */
export class Unreadable extends Error {
  override name = "Unreadable";
}

export const DAMAGED =
  "It is damaged or incomplete. Get a fresh copy, or open it in Excel and save it again as .xlsx.";

export const NOT_A_TABLE =
  "It holds neither an .xlsx workbook nor a table in plain text. " +
  "Open it in Excel, or in the program that made it, and save it as .xlsx or .csv.";
