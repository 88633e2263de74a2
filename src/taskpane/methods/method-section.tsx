import type { ReactElement } from "react";
import { isOpen } from "../../analysis/auto/decision";
import { isSet, methodOf } from "../../analysis/options/options";
import { distanceOf } from "../../engine/geometry/metric";
import { SetAsideList } from "../choices/change-list";
import { inForce } from "../choices/in-force";
import { Fold } from "../controls/fold";
import type { ColumnProps } from "../options/fields";
import { OptionFields } from "../options/option-fields";
import { changedAmong, UNDER_METHOD } from "../options/placement";

const DETAILS = UNDER_METHOD.filter((name) => name !== "method" && name !== "metric");

export function MethodSection(props: ColumnProps): ReactElement {
  const { choices, onChange } = props;
  const { settings } = inForce(choices);
  const remarks = [
    ...(isSet("metric", settings) ? [distanceOf(settings.metric).label.toLowerCase()] : []),
    ...changedAmong(DETAILS, choices),
  ];
  const title = `Method: ${isOpen(settings, "method", "k") ? "Automatic" : methodOf(settings).label}`;
  return (
    <section className="fields">
      <SetAsideList choices={choices} onChange={onChange} />
      <Fold title={remarks.length > 0 ? `${title} (${remarks.join(", ")})` : title}>
        <OptionFields {...props} names={UNDER_METHOD} />
      </Fold>
    </section>
  );
}
