import { useRef } from "react";
import type { ClusteredSheet } from "../../jobs/run";

interface InTurn {
  /** For work that gives the result anew. */
  change: <Done extends { outcome: ClusteredSheet }>(
    work: (latest: ClusteredSheet) => Promise<Done>,
  ) => Promise<Done>;
  use: <Done>(work: (latest: ClusteredSheet) => Promise<Done>) => Promise<Done>;
}

/** A click that leaves a name's field also starts its renaming, and must work with the new name. */
export function useInTurn(first: ClusteredSheet, onWork: (work: Promise<unknown>) => void): InTurn {
  const latest = useRef(Promise.resolve(first));
  const change: InTurn["change"] = (work) => {
    const before = latest.current;
    const done = before.then(work);
    latest.current = done.then(
      ({ outcome }) => outcome,
      () => before,
    );
    onWork(done);
    return done;
  };
  return {
    change,
    use: async (work) =>
      (await change(async (outcome) => ({ outcome, done: await work(outcome) }))).done,
  };
}
