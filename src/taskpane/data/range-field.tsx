import { TextField } from "@fluentui/react";
import type { ReactElement } from "react";
import type { TypedRange } from "./use-typed-range";

/** Shows the selected range, and selects another that is typed into it. */
export function RangeField({ typed }: { typed: TypedRange }): ReactElement {
  // A failure comes back as `typed.problem`.
  const commit = (): void => void typed.commit().catch(() => undefined);
  return (
    <TextField
      label="Range"
      value={typed.text}
      errorMessage={typed.problem}
      spellCheck={false}
      onChange={(_, text = "") => typed.type(text)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === "Escape") typed.discard();
        if (event.key !== "Enter") return;
        event.preventDefault();
        commit();
      }}
    />
  );
}
