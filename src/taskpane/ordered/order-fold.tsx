import { lazy, type ReactElement } from "react";
import type { FormProps } from "../choices/form";
import { Fold } from "../controls/fold";
import { OnDemand } from "../controls/on-demand";

const OrderOptions = lazy(async () => ({
  default: (await import("./order-options")).OrderOptions,
}));

/** Only for a table that has answers in words. Its editor is fetched when it is unfolded. */
export function OrderFold({ form }: FormProps): ReactElement | null {
  if (!form.columns.some(({ order, possibleOrder }) => order ?? possibleOrder)) return null;
  return (
    <Fold title="Order of answers">
      <OnDemand>
        <OrderOptions form={form} />
      </OnDemand>
    </Fold>
  );
}
