import type { ReactElement } from "react";
import type { FormProps } from "../choices/form";
import { Fold } from "../controls/fold";
import { onDemand } from "../controls/on-demand";

const OrderOptions = onDemand(async () => (await import("./order-options")).OrderOptions);

/** Only for a table that has answers in words. Its editor is fetched when it is unfolded. */
export function OrderFold({ form }: FormProps): ReactElement | null {
  if (!form.columns.some(({ order, possibleOrder }) => order ?? possibleOrder)) return null;
  return (
    <Fold title="Order of answers">
      <OrderOptions form={form} />
    </Fold>
  );
}
