import type { ReactElement } from "react";
import { Fold } from "../controls/fold";
import { shownCodes } from "../numbers/typed-codes";
import { OrderFold } from "../ordered/order-fold";
import { NamedField, TypedField, type ColumnProps } from "./fields";
import { changedAmong, UNDER_OPTIONS } from "./placement";
import { RowOptions } from "./row-options";
import { ScalingOptions } from "./scaling-options";
import { SearchOptions, StabilityOptions } from "./search-options";

/** All that is folded away until it is asked for. */
export function OptionsSection(props: ColumnProps): ReactElement {
  const { choices, onChange } = props;
  const field = { choices, onChange };
  const changed = changedAmong(UNDER_OPTIONS, choices);
  return (
    <section className="options">
      <Fold title="Scaling and logarithms">
        <ScalingOptions {...props} />
      </Fold>
      <Fold title="Rows and header">
        <RowOptions {...props} />
      </Fold>
      <OrderFold {...props} />
      <Fold title="Missing values and decimals">
        <NamedField {...field} name="missing" label="If a row lacks a value" />
        <TypedField
          {...field}
          name="missingCodes"
          help={`Such as ${shownCodes(["99", "-1", "-9.5"])}. Blanks, NA and errors always do.`}
        />
        <NamedField {...field} name="decimal" />
      </Fold>
      <Fold title={changed.length > 0 ? `Options (${changed.join(", ")})` : "Options"}>
        <StabilityOptions {...field} />
        <SearchOptions {...props} />
      </Fold>
    </section>
  );
}
