// Fluent's Dropdown and buttons import all that they might open. webpack.config.js gives them these
// stand-ins instead, which fetch the real thing when it is first opened.
import { forwardRef, useEffect, useState, type ComponentType, type ElementType } from "react";
import { Failure } from "../controls/failure";
import type * as Popups from "./fluent-popups";

export { DirectionalHint, FocusZoneDirection } from "@fluentui/react";

let popups: typeof Popups | undefined;

/** Not React's `lazy`, which would wait once for each of them, and never try again after a failure. */
function standIn(name: keyof typeof Popups, presets?: object): ComponentType {
  return forwardRef(function StandIn(props, ref) {
    const [loaded, setLoaded] = useState(popups);
    const [failed, setFailed] = useState<{ error: unknown }>();
    useEffect(() => {
      if (loaded) return;
      import("./fluent-popups").then(
        (fetched) => setLoaded((popups = fetched)),
        (error: unknown) => setFailed({ error }),
      );
    }, [loaded]);

    if (!loaded) return failed && <Failure error={failed.error} />;
    const Popup = loaded[name] as ElementType;
    return <Popup {...presets} {...props} ref={ref} />;
  });
}

export const Callout = standIn("Callout");
export const ContextualMenu = standIn("ContextualMenu");
export const FocusZone = standIn("FocusZone");
/** In a narrow pane a list opens as a dialog, which Fluent leaves without a name. */
export const Panel = standIn("Panel", { popupProps: { ariaLabel: "Choose one" } });
