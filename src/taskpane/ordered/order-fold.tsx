import { lazy, type ReactElement } from "react";
import { Fold } from "../controls/fold";
import { OnDemand } from "../controls/on-demand";
import type { ColumnProps } from "../options/fields";

const OrderOptions = lazy(async () => ({
  default: (await import("./order-options")).OrderOptions,
}));

/** Only for a table that has answers in words. Its editor is fetched when it is unfolded. */
export function OrderFold(props: ColumnProps): ReactElement | null {
  if (!props.columns.some(({ order, possibleOrder }) => order ?? possibleOrder)) return null;
  return (
    <Fold title="Order of answers">
      <OnDemand>
        <OrderOptions {...props} />
      </OnDemand>
    </Fold>
  );
}
