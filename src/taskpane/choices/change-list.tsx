import { Link } from "@fluentui/react";
import type { ReactElement } from "react";
import { choiceOf, OPTIONS } from "../../analysis/options/options";
import { Message } from "../controls/message";
import { changesIn, ownChoices } from "./changes";
import { clearing } from "./edit";
import type { FormProps } from "./form";

/** A note goes once it is overruled, so this is where that stays in view, and can be taken back. */
export function ChangeList({ form }: FormProps): ReactElement | null {
  const changes = changesIn(ownChoices(form), form.columns);
  if (changes.length === 0) return null;
  return (
    <ul className="changes" aria-label="Your changes">
      {changes.map(({ option, text }) => (
        <li key={option}>
          <span className="message">{text}</span>
          <Link aria-label={`Undo: ${text}`} onClick={() => form.edit(clearing([option]))}>
            Undo
          </Link>
        </li>
      ))}
    </ul>
  );
}

/** Stands outside the folds, so that no choice is passed over unseen. */
export function SetAsideList({ form }: FormProps): ReactElement {
  return (
    <div className="notes">
      {form.setAside.map(({ option, reason }) => {
        const { label: title, type } = OPTIONS[option];
        const value = type.choices && choiceOf(option, form.typed[option] ?? "").label;
        return (
          <Message key={option} kind="info">
            Not used: <b>{value ? `${title}, ${value}` : title}</b>, as {reason}.
            <Link
              className="fix"
              aria-label={`Clear: ${title}`}
              onClick={() => form.edit(clearing([option]))}
            >
              Clear it
            </Link>
          </Message>
        );
      })}
    </div>
  );
}
