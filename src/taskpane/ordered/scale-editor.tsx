import type { ReactElement } from "react";
import type { InspectedColumn } from "../../analysis/inspect";
import { shorten } from "../../common/wording";
import type { Order } from "../../table/ordered/order";
import { count } from "../numbers/shown";
import { withGapAsStep, withStepAsGap, withStepMoved } from "./order-changes";

interface Props {
  order: Order;
  /** The battery that it serves. */
  columns: readonly InspectedColumn[];
  onEdit: (order: Order) => void;
}

const FEWEST_STEPS = 2;
const LONGEST_NAME = 60;

export function ScaleEditor({ order, columns, onEdit }: Props): ReactElement {
  const { steps, gaps } = order;
  const others = columns.length > 1 ? ` and ${count(columns.length - 1, "more column")}` : "";
  const title = shorten(columns[0].name, LONGEST_NAME) + others;
  // A button that is disabled would lose the keyboard's focus.
  const action = (text: string, label: string, edited: Order | false): ReactElement => (
    <button
      type="button"
      aria-label={label}
      title={label}
      aria-disabled={!edited}
      onClick={() => edited && onEdit(edited)}
    >
      {text}
    </button>
  );
  // Steps and gaps are one list, so that an answer keeps the focus as it becomes the other.
  const row = (words: string[], at?: number): ReactElement => {
    const [word] = words;
    const isStep = at !== undefined;
    const moved = (to: number): Order | false =>
      isStep && to in steps && withStepMoved(order, at, to);
    return (
      <li key={word} className={isStep ? undefined : "gap"}>
        <b>{isStep ? at + 1 : "–"}</b>
        <span>{words.join(" / ")}</span>
        {isStep && action("↑", `Move up: ${word}`, moved(at - 1))}
        {isStep && action("↓", `Move down: ${word}`, moved(at + 1))}
        {isStep
          ? action("Gap", `Gap: ${word}`, steps.length > FEWEST_STEPS && withStepAsGap(order, at))
          : action("Count", `Count: ${word}`, withGapAsStep(order, word))}
      </li>
    );
  };
  return (
    <div className="scale-editor">
      <div className="field-title" title={columns.map(({ name }) => name).join("\n")}>
        <span>{title}</span>
        {action("Reverse", `Reverse: ${title}`, { ...order, steps: [...steps].reverse() })}
      </div>
      <ul className="scale" aria-label={title}>
        {[...steps.map((step, at) => row(step, at)), ...gaps.map((gap) => row([gap]))]}
      </ul>
    </div>
  );
}
