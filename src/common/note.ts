/** Something that was decided about the data, or is doubtful in the result. */
export interface Note {
  /** For programs: it stays the same when the message is reworded. */
  code: string;
  message: string;
  fix?: Fix;
}

/** The setting that overrules the decision, or removes the doubt. */
export interface Fix {
  /** What a button calls it. */
  title: string;
  option: string;
  /** As option text. For a list option, these are items to add. */
  value: string;
}
