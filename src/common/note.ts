/** Something that was decided about the data, or is doubtful in the result. */
export interface Note {
  /** For programs: it stays the same when the message is reworded. */
  code: string;
  message: string;
}
