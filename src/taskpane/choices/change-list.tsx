import { Link } from "@fluentui/react";
import type { ReactElement } from "react";
import type { InspectedColumn } from "../../analysis/inspect";
import { OPTIONS } from "../../analysis/options/options";
import { Message } from "../controls/message";
import type { ChoiceProps } from "../options/fields";
import { changesIn } from "./changes";
import { typedValue, withOption, type Choices } from "./choices";
import { inForce } from "./in-force";

interface Props {
  choices: Choices;
  columns: readonly InspectedColumn[];
  onChange: (choices: Choices) => void;
}

/** A note goes once it is overruled, so this is where that stays in view, and can be taken back. */
export function ChangeList({ choices, columns, onChange }: Props): ReactElement | null {
  const changes = changesIn(inForce(choices).choices, columns);
  if (changes.length === 0) return null;
  return (
    <ul className="changes" aria-label="Your changes">
      {changes.map(({ option, text }) => (
        <li key={option}>
          <span className="message">{text}</span>
          <Link aria-label={`Undo: ${text}`} onClick={() => onChange(withOption(choices, option))}>
            Undo
          </Link>
        </li>
      ))}
    </ul>
  );
}

/** Stands outside the folds, so that no choice is passed over unseen. */
export function SetAsideList({ choices, onChange }: ChoiceProps): ReactElement {
  return (
    <div className="notes">
      {inForce(choices).setAside.map(({ option, reason }) => {
        const { label: title, type } = OPTIONS[option];
        const value = type.choices?.[typedValue(choices, option)].label;
        return (
          <Message key={option} kind="info">
            Not used: <b>{value ? `${title}, ${value}` : title}</b>, as {reason}.
            <Link
              className="fix"
              aria-label={`Clear: ${title}`}
              onClick={() => onChange(withOption(choices, option))}
            >
              Clear it
            </Link>
          </Message>
        );
      })}
    </div>
  );
}
