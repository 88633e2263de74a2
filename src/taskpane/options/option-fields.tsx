import type { ReactElement } from "react";
import { appliesTo } from "../../analysis/options/applicability";
import { optionOf, type OptionName } from "../../analysis/options/options";
import { inForce } from "../choices/in-force";
import { CentresField, LoadField, StartRowsField } from "../methods/method-fields";
import { NamedField, SwitchField, ValueField, type ColumnProps } from "./fields";

/** A field for each of these options that has a say in the run. */
export function OptionFields(props: ColumnProps & { names: readonly OptionName[] }): ReactElement {
  const { names, ...field } = props;
  const { settings } = inForce(field.choices);
  return (
    <>
      {names
        .filter((name) => appliesTo(name, settings))
        .map((name) => (
          <OptionField key={name} name={name} {...field} />
        ))}
    </>
  );
}

function OptionField({ name, ...props }: ColumnProps & { name: OptionName }): ReactElement {
  const { type, default: preset } = optionOf(name);
  if (name === "centroids") return <CentresField {...props} />;
  if (name === "startRows") return <StartRowsField {...props} />;
  if (name === "load") return <LoadField {...props} />;

  const Field = type.choices ? NamedField : typeof preset === "boolean" ? SwitchField : ValueField;
  return <Field {...props} name={name} />;
}
