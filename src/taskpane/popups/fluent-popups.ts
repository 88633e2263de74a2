// One chunk, since a list must be there as soon as the popup around it, which moves the focus into it.
export { Callout, ContextualMenu, FocusZone, Panel } from "@fluentui/react";
