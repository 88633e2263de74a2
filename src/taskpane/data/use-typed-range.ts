import { useState } from "react";
import { Refusal } from "../../common/message";
import { requireSource, sourceAddress, type Source } from "../../workbook/source";
import { shownProblem } from "../notes/vocabulary";
import type { Following } from "./use-selection";

export interface TypedRange {
  /** What is being typed, or else the selection's address. */
  text: string;
  problem?: string;
  type: (text: string) => void;
  discard: () => void;
  /** Selects what was typed, if anything, and gives the table that then counts. */
  commit: () => Promise<Source>;
}

export function useTypedRange(shown: Source, select: Following["select"]): TypedRange {
  const address = sourceAddress(shown);
  const [draft, setDraft] = useState<{ over: string; text: string; problem?: string }>();
  // A new selection wins over a half-typed one.
  const current = draft?.over === address ? draft : undefined;

  const commit = async (): Promise<Source> => {
    if (!current) return shown;
    try {
      const source = await select(requireSource(current.text, shown.sheet));
      if (!source) throw new Refusal(`${current.text} holds no data. Type another range.`);
      setDraft(undefined);
      return source;
    } catch (error) {
      setDraft({ ...current, problem: shownProblem(error) });
      throw error;
    }
  };
  return {
    text: current?.text ?? address,
    problem: current?.problem,
    type: (text) => setDraft({ over: address, text }),
    discard: () => setDraft(undefined),
    commit,
  };
}
