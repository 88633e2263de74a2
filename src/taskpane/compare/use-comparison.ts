import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import type { Recalled } from "../../analysis/compare/recall";
import type { SeveralK } from "../../analysis/compare/several-k";
import type { ListedModel } from "../../jobs/saved-models";
import { sourceAddress } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import type { Choices } from "../choices/choices";
import { useAbort } from "../controls/use-abort";
import type { SelectedTable } from "../data/use-selection";
import { shownProblem } from "../notes/vocabulary";
import { choicesBasis, tableBasis } from "./basis";
import type { Found, Request, Working } from "./request";

/** All of it holds for the selected table and its choices. */
export interface Comparison extends Found {
  /** The last that was made for this table. */
  request?: Request;
  working?: Working;
  /** Several k were asked for, but the table or its choices have changed since, and none was used. */
  isStale: boolean;
  /** Takes the table and the choices of the next render, so it may follow a change of either. */
  ask: (request: Request) => void;
  /** One was chosen, so the comparison has done its work and may go without a word. */
  settle: () => void;
  stop: () => void;
  close: () => void;
}

/** Each with what it rests on. */
interface Kept {
  address?: string;
  several?: { basis: string; value?: SeveralK; isSettled?: boolean };
  recalled?: { basis: string; value: ReadonlyMap<string, Recalled> };
  problem?: { basis: string; value: string };
}

export function useComparison(
  workbook: Workbook,
  current: { table: SelectedTable; choices: Choices } | undefined,
  models: readonly ListedModel[] | undefined,
): Comparison {
  const [request, ask] = useState<Request>();
  const [working, setWorking] = useState<Working>();
  const [kept, setKept] = useState<Kept>({});
  const { begin, abort } = useAbort();

  const table = current?.table;
  const address = table && sourceAddress(table.source);
  const cells = useMemo(() => (table ? tableBasis(table) : ""), [table]);
  const basis = current ? cells + choicesBasis(current.choices) : "";
  const savedBasis = basis + useMemo(() => JSON.stringify(models), [models]);
  const several = kept.several?.basis === basis ? kept.several.value : undefined;
  const recalled = kept.recalled?.basis === savedBasis ? kept.recalled.value : undefined;

  const halt = useCallback(() => {
    abort();
    setWorking(undefined);
  }, [abort]);
  useEffect(() => halt, [basis, halt]);

  const begun = useRef<Request>();
  useEffect(() => {
    if (!request || request === begun.current) return;
    begun.current = request;
    if (!current) return;
    const signal = begin();
    // A worker's last report may arrive after its result, or after a cancel.
    const report = (news: Partial<Working>): void => {
      if (!signal.aborted) setWorking((last) => last && { ...last, ...news });
    };
    const finish = (found: Found): void => {
      if (signal.aborted) return;
      setWorking(undefined);
      setKept((last) => ({
        ...last,
        ...("several" in request && { several: found.several && { basis, value: found.several } }),
        ...(found.recalled && {
          recalled: { basis: savedBasis, value: new Map([...(recalled ?? []), ...found.recalled]) },
        }),
        problem: found.problem ? { basis, value: found.problem } : undefined,
      }));
    };
    setWorking({ progress: { phase: "reading", fraction: 0 } });
    setKept((last) => ({
      ...(last.address === address && last),
      ...("several" in request && { several: { basis } }),
      address,
      problem: undefined,
    }));
    import("./answer")
      .then(({ answer }) => answer(request, { workbook, ...current, signal, report }))
      .then(finish, (error: unknown) => finish({ problem: shownProblem(error) }));
  }, [request, current, begin, basis, savedBasis, recalled, address, workbook]);

  const isOwn = kept.address === address;
  return {
    request: isOwn ? request : undefined,
    working,
    several,
    recalled,
    problem: kept.problem?.basis === basis ? kept.problem.value : undefined,
    isStale: isOwn && kept.several !== undefined && !kept.several.isSettled && !several && !working,
    ask,
    settle: () =>
      setKept((last) => ({
        ...last,
        several: last.several && { ...last.several, isSettled: true },
      })),
    stop() {
      halt();
      setKept((last) => (last.several?.value ? last : { ...last, several: undefined }));
    },
    close() {
      halt();
      setKept({});
    },
  };
}
