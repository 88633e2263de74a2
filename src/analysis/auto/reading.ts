import { distanceOf } from "../../engine/geometry/metric";
import { withRoles } from "../../table/find-layout";
import type { Layout, Shape } from "../../table/layout";
import { withGivenOrders } from "../../table/ordered/with-orders";
import type { Settings } from "../options/options";
import { decideOrder } from "./answers";
import { decideColumns } from "./columns";
import { applying, NO_DECISION, type Decided } from "./decision";
import { decideGaps } from "./gaps";

export interface Reading extends Decided {
  layout: Layout;
}

/** Under `auto`, each on top of the last: answers in words, then the columns, then gaps. */
export function readShape(found: Shape, settings: Settings): Reading {
  const seeksCoordinates = distanceOf(settings.metric).isGeographic;
  const start: Decided = { settings, ...(settings.auto && { decided: NO_DECISION }) };
  if (!settings.auto || seeksCoordinates)
    return { ...start, layout: withRoles(found, { ...settings, seeksCoordinates }) };

  const ordered = applying(start, decideOrder(found, settings));
  const shape = withGivenOrders(found, ordered.settings);
  const plain = withRoles(shape, ordered.settings);

  const choice = decideColumns(plain, ordered.settings);
  const chosen = applying(ordered, choice);
  const layout = chosen === ordered ? plain : withRoles(shape, chosen.settings, choice?.leftOut);
  return applying({ ...chosen, layout }, decideGaps(layout, chosen.settings));
}
