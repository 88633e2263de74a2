import { Link } from "@fluentui/react";
import type { ReactElement } from "react";
import type { Note } from "../../common/notes";
import type { FormProps } from "../choices/form";
import { Message } from "../controls/message";
import { shownMessage } from "./vocabulary";

/** It comes before all else, since it changes what is clustered. */
export function isOfferOfJob({ code }: Note): boolean {
  return code === "order-lines" || code === "territories-offered";
}

export function JobOffers({ form, notes }: FormProps & { notes: readonly Note[] }): ReactElement {
  return (
    <>
      {notes.filter(isOfferOfJob).map(
        ({ fix, ...offer }) =>
          fix && (
            <Message key={offer.code} kind="info" isQuiet>
              {shownMessage(offer)}
              <Link className="fix" onClick={() => form.edit({ fix })}>
                {fix.title}
              </Link>
            </Message>
          ),
      )}
    </>
  );
}
