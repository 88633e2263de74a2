import { Checkbox, ChoiceGroup, DefaultButton } from "@fluentui/react";
import type { ReactElement } from "react";
import { appliesTo, resolveSearch } from "../../analysis/options/applicability";
import { choiceOf, OPTIONS, type OptionName } from "../../analysis/options/options";
import { SetAsideList } from "../choices/change-list";
import { clearing } from "../choices/edit";
import type { FormProps } from "../choices/form";
import { Fold } from "../controls/fold";
import { LineFields } from "../lines/line-fields";
import { DepotsField, PinnedField } from "../methods/depots-field";
import { isForTerritories } from "../methods/for-territories";
import { shownCodes } from "../numbers/typed-codes";
import { OrderFold } from "../ordered/order-fold";
import { NamedField, SwitchField, TypedField, ValueField } from "./fields";
import { OptionFields } from "./option-fields";
import { OF_TERRITORIES, UNDER_EXPERT, UNDER_METHOD, UNDER_SEARCH } from "./placement";

/** Everyday settings first. */
export function SettingsTab({ form }: FormProps): ReactElement {
  const hasDepots = isForTerritories(form.settings);
  // Depots choose the classic search, and need it.
  const isExpert = (name: OptionName): boolean =>
    !hasDepots || !(OF_TERRITORIES.includes(name) || (name === "search" && form.choices.centroids));
  const expert = UNDER_EXPERT.filter(isExpert);
  const changed = expert.filter((name) => form.choices[name]).length;
  return (
    <>
      <SetAsideList form={form} />
      <OptionFields form={form} names={UNDER_METHOD} />
      {hasDepots && <DepotsField form={form} />}
      {hasDepots && <PinnedField form={form} />}
      <NamedField form={form} name="scale" />
      <NamedField form={form} name="missing" />
      <NamedField form={form} name="extremeRows" />
      <SwitchField form={form} name="stability" />
      {form.settings.stability && <ValueField form={form} name="resamples" />}
      <OptionFields form={form} names={["heatMap"]} />
      <section className="options">
        <Fold title="Rows and header">
          <RowOptions form={form} />
        </Fold>
        <Fold title="Order lines">
          <LineFields form={form} />
          <p className="hint">{OPTIONS.groupBy.help}</p>
        </Fold>
        <OrderFold form={form} />
        <Fold title="Codes and decimals">
          <TypedField
            form={form}
            name="missingCodes"
            help={`Such as ${shownCodes(["99", "-1", "-9.5"])}. Blanks, NA and errors always do.`}
          />
          <NamedField form={form} name="decimal" />
        </Fold>
        <Fold title={changed > 0 ? `Expert (${changed} changed)` : "Expert"}>
          <SearchField form={form} />
          <OptionFields form={form} names={UNDER_SEARCH.filter(isExpert)} />
          <DefaultButton text="Reset these" onClick={() => form.edit(clearing(expert))} />
        </Fold>
      </section>
    </>
  );
}

function RowOptions({ form }: FormProps): ReactElement {
  const isTurned = form.settings.transpose;
  return (
    <>
      <div>
        <Checkbox
          label={OPTIONS.transpose.label}
          checked={isTurned}
          onChange={(_, on) => form.edit({ set: { transpose: on ? "true" : undefined } })}
        />
        <p className="hint">
          {isTurned
            ? "The columns on the Data tab are now the sheet's rows."
            : "Turns the table, so that each column becomes a row."}
        </p>
      </div>
      <TypedField form={form} name="headerRow" placeholder="Automatic" />
      <TypedField form={form} name="keepRows" />
      <TypedField
        form={form}
        name="skipRows"
        help={`Row numbers and spans, such as 12, 40-60${isTurned ? "; or columns, as F" : ""}.`}
      />
    </>
  );
}

function SearchField({ form: { settings, edit } }: FormProps): ReactElement | null {
  if (!appliesTo("search", settings)) return null;
  const search = resolveSearch(settings);
  return (
    <div>
      <ChoiceGroup
        label={OPTIONS.search.label}
        selectedKey={search}
        options={["best", "classic"].map((key) => ({ key, text: choiceOf("search", key).label }))}
        onChange={(_, option) =>
          edit({ set: { search: option?.key === "classic" ? "classic" : undefined } })
        }
      />
      <p className="hint">{choiceOf("search", search).help}</p>
    </div>
  );
}
