import type { ComponentProps, ReactElement } from "react";
import { onDemand } from "../controls/on-demand";

const View = onDemand(async () => (await import("./compare-view")).CompareView);

/** Nothing is fetched until there is something to compare. */
export function CompareSection(props: ComponentProps<typeof View>): ReactElement | null {
  if (!props.comparison.request && props.models.length === 0) return null;
  return <View {...props} />;
}
