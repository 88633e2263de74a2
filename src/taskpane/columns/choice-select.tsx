import type { ReactElement, SelectHTMLAttributes } from "react";
import type { Choice } from "../../analysis/options/option";

interface Props<Key extends string> extends SelectHTMLAttributes<HTMLSelectElement> {
  choices: Record<Key, Choice>;
  offered: readonly Key[];
  /** Unset where the selected columns differ. */
  chosen: Key | undefined;
  isPossible: (key: Key) => boolean;
  onChoose: (key: Key) => void;
}

/** The browser's own list, which is light enough for every row to have one. */
export function ChoiceSelect<Key extends string>(props: Props<Key>): ReactElement {
  const { choices, offered, chosen, isPossible, onChoose, ...select } = props;
  return (
    <select
      {...select}
      value={chosen ?? ""}
      onChange={({ target }) => onChoose(target.value as Key)}
    >
      {chosen === undefined && <option value="" label="Choose…" disabled />}
      {offered.map((key) => (
        <option key={key} value={key} disabled={!isPossible(key)}>
          {choices[key].label}
        </option>
      ))}
    </select>
  );
}
