import type { ReactElement } from "react";
import { appliesTo } from "../../analysis/applicability";
import { OPTIONS, type OptionName } from "../../analysis/options";
import { inForce } from "../choices/in-force";
import { isNamed } from "../choices/plain-names";
import { LoadField } from "../methods/load-field";
import { CentresField, StartRowsField } from "../methods/method-fields";
import { NamedField, type ColumnProps } from "./fields";
import { SwitchField, ValueField } from "./value-field";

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
  const { title, default: preset } = OPTIONS[name];
  if (name === "centroids") return <CentresField {...props} />;
  if (name === "startRows") return <StartRowsField {...props} />;
  if (name === "load") return <LoadField {...props} />;
  if (isNamed(name)) return <NamedField {...props} name={name} label={title} />;
  const Field = typeof preset === "boolean" ? SwitchField : ValueField;
  return <Field {...props} name={name} />;
}
