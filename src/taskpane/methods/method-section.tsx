import type { ReactElement } from "react";
import { inForce } from "../choices/in-force";
import { PLAIN_NAMES } from "../choices/plain-names";
import { SetAsideList } from "../choices/set-aside-list";
import { Fold } from "../controls/fold";
import type { ColumnProps } from "../options/fields";
import { OptionFields } from "../options/option-fields";
import { changedAmong, UNDER_METHOD } from "../options/placement";

const DETAILS = UNDER_METHOD.filter((name) => name !== "method" && name !== "metric");

export function MethodSection(props: ColumnProps): ReactElement {
  const { choices, onChange } = props;
  const { method, metric } = inForce(choices).settings;
  const distance = PLAIN_NAMES.metric[String(metric)].text.toLowerCase();
  const remarks = [
    ...(metric === "euclidean" ? [] : [distance]),
    ...changedAmong(DETAILS, choices),
  ];
  const title = `Method: ${PLAIN_NAMES.method[method].text}`;
  return (
    <section className="fields">
      <SetAsideList choices={choices} onChange={onChange} />
      <Fold title={remarks.length > 0 ? `${title} (${remarks.join(", ")})` : title}>
        <OptionFields {...props} names={UNDER_METHOD} />
      </Fold>
    </section>
  );
}
