import { Link } from "@fluentui/react";
import { lazy, type ReactElement } from "react";
import type { Inspection } from "../../analysis/inspect";
import type { Note } from "../../common/notes";
import type { FormProps } from "../choices/form";
import { Message } from "../controls/message";
import { OnDemand } from "../controls/on-demand";
import { shownMessage } from "../notes/vocabulary";

const LineFields = lazy(async () => ({
  default: (await import("./line-fields")).LineFields,
}));

/** It comes before all else, since it changes what a row is. */
export function isOfferOfCustomers({ code }: Note): boolean {
  return code === "order-lines";
}

/** The offer of one row per customer, and once that is taken, its fields. */
export function LinesSection({
  form,
  inspection,
}: FormProps & { inspection?: Inspection }): ReactElement | null {
  if (form.choices.groupBy) {
    return (
      <OnDemand>
        <LineFields form={form} />
      </OnDemand>
    );
  }
  const offer = inspection?.notes.find(isOfferOfCustomers);
  const fix = offer?.fix;
  if (!fix) return null;
  return (
    <Message kind="info" isQuiet>
      {shownMessage(offer)}
      <Link className="fix" onClick={() => form.edit({ fix })}>
        {fix.title}
      </Link>
    </Message>
  );
}
