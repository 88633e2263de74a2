import { lazy, type ComponentProps, type ReactElement } from "react";
import { OnDemand } from "../controls/on-demand";

const View = lazy(async () => ({ default: (await import("./compare-view")).CompareView }));

/** Nothing is fetched until there is something to compare. */
export function CompareSection(props: ComponentProps<typeof View>): ReactElement | null {
  if (!props.comparison.request && props.models.length === 0) return null;
  return (
    <OnDemand>
      <View {...props} />
    </OnDemand>
  );
}
