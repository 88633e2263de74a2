import { TextField } from "@fluentui/react";
import { useState, type ReactElement } from "react";
import { requireSource, sourceAddress, type Source } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import { useTask } from "../use-task";

interface Props {
  workbook: Workbook;
  source: Source;
}

/** Shows the range, and selects another that is typed into it. */
export function RangeField({ workbook, source }: Props): ReactElement {
  const [typed, setTyped] = useState<string | null>(null);
  const { problem, attempt } = useTask();

  const commit = (): void => {
    if (typed === null) return;
    attempt(async () => {
      await workbook.select(requireSource(typed, source.sheet));
      setTyped(null);
    });
  };

  return (
    <TextField
      label="Range"
      value={typed ?? sourceAddress(source)}
      errorMessage={problem}
      spellCheck={false}
      onChange={(_, text = "") => setTyped(text)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key !== "Enter") return;
        event.preventDefault();
        commit();
      }}
    />
  );
}
