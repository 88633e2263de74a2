import type { ReactElement } from "react";
import { haveSameSteps, ordersOf } from "../../table/ordered/order";
import type { Choices } from "../choices/choices";
import type { FormProps } from "../choices/form";
import { ColumnPicker } from "../data/column-picker";
import { countingChange, orderChange } from "./order-changes";
import { ScaleEditor } from "./scale-editor";

/** Each scale in force, once for all of its questions, and a way to count another column of text. */
export function OrderOptions({ form }: FormProps): ReactElement {
  const { columns, isStale, choices, edit } = form;
  const correct = (change: Choices): void => {
    if (!isStale) edit({ columns: change });
  };
  const uncounted = columns.filter(({ possibleOrder }) => possibleOrder);
  return (
    <>
      <p className="hint">
        Answers count as 1, 2, 3 and so on, from the top. A gap, such as “Don’t know”, counts as a
        missing value.
      </p>
      {ordersOf(columns).map((order) => {
        const battery = columns.filter((one) => one.order && haveSameSteps(one.order, order));
        return (
          <ScaleEditor
            key={battery[0].place}
            order={order}
            columns={battery}
            onEdit={(edited) => correct(orderChange(columns, order, edited))}
          />
        );
      })}
      {uncounted.length > 0 && (
        <ColumnPicker
          label="Put a column's answers in order"
          none="Choose a column"
          columns={uncounted}
          picked={undefined}
          disabled={isStale}
          onPick={(column) =>
            column?.possibleOrder && correct(countingChange(columns, choices, column.possibleOrder))
          }
        />
      )}
    </>
  );
}
