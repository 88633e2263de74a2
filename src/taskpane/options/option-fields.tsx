import type { ReactElement } from "react";
import { appliesTo } from "../../analysis/options/applicability";
import { optionOf, type OptionName } from "../../analysis/options/options";
import type { FormProps } from "../choices/form";
import { CapacitiesField, FixedField, PinnedField } from "../methods/depots-field";
import { CentresField, LoadField, StartRowsField } from "../methods/method-fields";
import { NamedField, SwitchField, ValueField } from "./fields";

/** A field for each of these options that has a say in the run. */
export function OptionFields({
  form,
  names,
}: FormProps & { names: readonly OptionName[] }): ReactElement {
  return (
    <>
      {names
        .filter((name) => appliesTo(name, form.settings))
        .map((name) => (
          <OptionField key={name} name={name} form={form} />
        ))}
    </>
  );
}

function OptionField({ name, form }: FormProps & { name: OptionName }): ReactElement {
  const { type, default: preset } = optionOf(name);
  if (name === "centroids") return <CentresField form={form} />;
  if (name === "fixedCentroids") return <FixedField form={form} />;
  if (name === "capacities") return <CapacitiesField form={form} />;
  if (name === "pinned") return <PinnedField form={form} />;
  if (name === "startRows") return <StartRowsField form={form} />;
  if (name === "load") return <LoadField form={form} />;

  const Field = type.choices ? NamedField : typeof preset === "boolean" ? SwitchField : ValueField;
  return <Field form={form} name={name} />;
}
