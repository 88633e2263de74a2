import { Link } from "@fluentui/react";
import type { ReactElement } from "react";
import { OPTIONS } from "../../analysis/options";
import { Message } from "../controls/message";
import type { ChoiceProps } from "../options/fields";
import { typedValue, withOption } from "./choices";
import { inForce } from "./in-force";
import { isNamed, PLAIN_NAMES } from "./plain-names";

/** Stands outside the folds, so that no choice is passed over unseen. */
export function SetAsideList({ choices, onChange }: ChoiceProps): ReactElement {
  return (
    <div className="notes">
      {inForce(choices).setAside.map(({ option, reason }) => {
        const { title } = OPTIONS[option];
        const value = isNamed(option) && PLAIN_NAMES[option][typedValue(choices, option)].text;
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
