import { Suspense, type ReactElement, type ReactNode } from "react";
import { FailureBoundary } from "./failure";

/** Holds the place of a `lazy` component while it is fetched, and says so if it cannot be. */
export function OnDemand({ children }: { children: ReactNode }): ReactElement {
  return (
    <FailureBoundary>
      <Suspense fallback={<p className="hint">Loading…</p>}>{children}</Suspense>
    </FailureBoundary>
  );
}
