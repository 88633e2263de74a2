/** What is wrong with a file, and the remedy. `readFile` adds the file's name for the user. */
export class Unreadable extends Error {
  override name = "Unreadable";
}

export const DAMAGED =
  "It is damaged or incomplete. Get a fresh copy, or open it in Excel and save it again as .xlsx.";

export const NOT_A_TABLE =
  "It holds neither a workbook nor a table in plain text. If it is a zip archive, unpack it. " +
  "Or else open it in Excel, or in the program that made it, and save it as .xlsx or .csv.";

export const PROTECTED =
  "It is protected by a password. Open it in Excel and save a copy without the password " +
  "(File > Info > Protect Workbook > Encrypt with Password).";
