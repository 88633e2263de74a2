import { useEffect, useState } from "react";
import { parseSource, requireSource, sourceAddress } from "../../workbook/source";
import { shownProblem } from "../notes/vocabulary";
import type { Following, SelectedTable } from "./use-selection";

export interface TypedRange {
  /** What is being typed, or else the selection's address. */
  text: string;
  problem?: string;
  type: (text: string) => void;
  discard: () => void;
  /** Selects what was typed, if anything, and gives the table that then counts. */
  commit: () => Promise<SelectedTable>;
}

interface Typing {
  /** The address that was on show. */
  over: string;
  text: string;
  problem?: string;
  failedOn?: SelectedTable;
}

export function useTypedRange(shown: SelectedTable, { select, caughtUp }: Following): TypedRange {
  const address = sourceAddress(shown.source);
  const [typing, setTyping] = useState<Typing>();
  // A new selection wins over a half-typed one, and any click in the sheet over one that has failed.
  const current = typing?.over === address ? typing : undefined;
  const isOutdated = current?.failedOn !== undefined && current.failedOn !== shown;
  const text = isOutdated ? undefined : current?.text;
  // To try an address moves the selection there and back, which the message must outlast.
  const wasTried = current && parseSource(current.text, shown.source.sheet) !== null;
  const problem = isOutdated && !wasTried ? undefined : current?.problem;
  useEffect(() => setTyping(undefined), [address]);

  const commit = async (): Promise<SelectedTable> => {
    if (text === undefined) {
      setTyping(undefined);
      return caughtUp();
    }
    try {
      const table = await select(requireSource(text, shown.source.sheet));
      setTyping(undefined);
      return table;
    } catch (error) {
      setTyping({ over: address, text, problem: shownProblem(error), failedOn: shown });
      throw error;
    }
  };
  return {
    text: text ?? address,
    problem,
    type: (next) => setTyping({ over: address, text: next }),
    discard: () => setTyping(undefined),
    commit,
  };
}
