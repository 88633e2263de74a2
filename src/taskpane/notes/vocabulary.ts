import {
  AS_IN_CODE,
  messageOf,
  worded,
  type MessageParts,
  type Vocabulary,
} from "../../common/message";
import type { Note } from "../../common/notes";

/** How the pane words the options that a note or a refusal refers to. */
const VOCABULARY: Vocabulary = { ...AS_IN_CODE, linksFixes: true };

export function inPaneWords(message: string | MessageParts): string {
  return worded(message, VOCABULARY);
}

export function shownMessage({ message, parts }: Note): string {
  return inPaneWords(parts ?? message);
}

export function shownProblem(error: unknown): string {
  return messageOf(error, VOCABULARY);
}
