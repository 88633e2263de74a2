import { OPTIONS, type OptionName } from "../../analysis/options/options";
import type { Fix } from "../../common/notes";
import { shownCodes, typedCodes } from "../numbers/typed-codes";
import { isLasting, type Form } from "../options/form";
import { corrected, itemsOf, listOf, type CorrectionName, type Corrections } from "./corrections";

/** What makes sense for one table only. */
export interface TableChoices {
  corrections: Corrections;
  /** As typed. */
  centroids: string;
  /** Only a small table allows it, so it must not follow the user to the next one. */
  showSteps?: boolean;
}

/** All that the user has set for a run. */
export interface Choices extends TableChoices {
  form: Form;
}

export function withCorrections(choices: Choices, change: Corrections): Choices {
  return { ...choices, corrections: corrected(choices.corrections, change) };
}

export function isAutomatic({ form }: Choices): boolean {
  return form.auto === "true";
}

/** Empty where the option is unset. */
export function typedValue(choices: Choices, name: OptionName): string {
  if (name === "centroids") return choices.centroids;
  if (name === "showSteps") return choices.showSteps ? "true" : "";
  if (isLasting(name)) return choices.form[name];
  return choices.corrections[name as CorrectionName] ?? "";
}

/** No value takes the option back to its default. */
export function withOption(choices: Choices, name: OptionName, value?: string): Choices {
  if (name === "centroids") return { ...choices, centroids: value ?? "" };
  if (name === "showSteps") return { ...choices, showSteps: value === "true" || undefined };
  return isLasting(name)
    ? { ...choices, form: { ...choices.form, [name]: value ?? "" } }
    : withCorrections(choices, { [name]: value });
}

export function withFix(choices: Choices, { option, value }: Fix): Choices {
  if (!OPTIONS[option].type.grows) return withOption(choices, option, value);
  if (option === "missingCodes") {
    const codes = new Set([...typedCodes(choices.corrections), ...itemsOf(value)]);
    return withOption(choices, option, shownCodes([...codes]));
  }
  const items = [...itemsOf(typedValue(choices, option)), ...itemsOf(value)];
  return withOption(choices, option, listOf([...new Set(items)]));
}
