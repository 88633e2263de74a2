import { lazy, Suspense, type ElementType, type FunctionComponent } from "react";
import { FailureBoundary } from "./failure";

/** A component that is fetched when it is first shown. It holds its place meanwhile, and says so if that fails. */
export function onDemand<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  const Loaded: ElementType = lazy(async () => ({ default: await load() }));
  return function OnDemand(props) {
    return (
      <FailureBoundary>
        <Suspense fallback={<p className="hint">Loading…</p>}>
          <Loaded {...props} />
        </Suspense>
      </FailureBoundary>
    );
  };
}
