import { lazy, type ComponentProps, type ReactElement } from "react";
import { OnDemand } from "../controls/on-demand";

const Section = lazy(async () => ({ default: (await import("./result-section")).ResultSection }));

export function ResultSection(props: ComponentProps<typeof Section>): ReactElement {
  return (
    <OnDemand>
      <Section {...props} />
    </OnDemand>
  );
}
