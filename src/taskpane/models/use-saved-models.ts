import { useCallback, useEffect, useRef, useState } from "react";
import { listModels, type ListedModel } from "../../jobs/saved-models";
import type { Workbook } from "../../workbook/workbook";
import { shownProblem } from "../notes/vocabulary";

interface Listing {
  /** Unset until they have been read. */
  models?: ListedModel[];
  problem?: string;
}

export interface SavedModels extends Listing {
  /** The name of the model that was deleted, if that is the last thing that happened. */
  deleted?: string;
  reload: () => void;
  remove: (name: string) => Promise<void>;
}

/** The workbook's models, read again whenever a run has ended. */
export function useSavedModels(workbook: Workbook, isRunning: boolean): SavedModels {
  const [listing, setListing] = useState<Listing>({});
  const [deleted, setDeleted] = useState<string>();
  const reads = useRef(0);

  const read = useCallback(async () => {
    const turn = ++reads.current;
    const next = await listModels(workbook).then(
      (models): Listing => ({ models }),
      (error: unknown): Listing => ({ problem: shownProblem(error) }),
    );
    if (turn === reads.current) setListing(next);
  }, [workbook]);
  const reload = useCallback(() => {
    setDeleted(undefined);
    void read();
  }, [read]);
  useEffect(() => {
    if (!isRunning) reload();
  }, [isRunning, reload]);

  const remove = async (name: string): Promise<void> => {
    await workbook.deleteModel(name);
    setDeleted(name);
    await read();
  };
  return { ...listing, deleted, reload, remove };
}
