import { lazy, type ComponentProps, type ReactElement } from "react";
import { OnDemand } from "../controls/on-demand";

const Button = lazy(async () => ({ default: (await import("./add-button")).AddButton }));

export function AddButton(props: ComponentProps<typeof Button>): ReactElement {
  return (
    <OnDemand>
      <Button {...props} />
    </OnDemand>
  );
}
