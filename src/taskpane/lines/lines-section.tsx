import type { ReactElement } from "react";
import type { Inspection } from "../../analysis/inspect";
import type { FormProps } from "../choices/form";
import { onDemand } from "../controls/on-demand";
import { JobOffers } from "../notes/job-offer";

const LineFields = onDemand(async () => (await import("./line-fields")).LineFields);

/** The jobs on offer, and once there is one row per customer, its fields. */
export function LinesSection({
  form,
  inspection,
}: FormProps & { inspection?: Inspection }): ReactElement {
  if (form.choices.groupBy) {
    return <LineFields form={form} />;
  }
  return <JobOffers form={form} notes={inspection?.notes ?? []} />;
}
