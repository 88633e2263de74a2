import { Listeners } from "../workbook/listeners";
import type { Workbook } from "../workbook/workbook";

/**
 * The runtime lives on for the formulas when the pane is closed. Following the selection then would
 * cost a read at every click, so its changes are held back until the pane shows again.
 */
export function quietWhileHidden(workbook: Workbook, startsHidden: boolean): Workbook {
  const listeners = new Listeners();
  let hidden = startsHidden;
  const announce = (): void => {
    if (!hidden) listeners.announce();
  };
  const setHidden = (now: boolean): void => {
    if (now === hidden) return;
    hidden = now;
    announce();
  };

  workbook.onChange(announce);
  void Office.addin.onVisibilityModeChanged(({ visibilityMode }) =>
    setHidden(visibilityMode === Office.VisibilityMode.hidden),
  );
  // Should that event get lost, the pane must not stay deaf.
  window.addEventListener("pointermove", () => setHidden(false));

  return {
    ...workbook,
    onChange: (listener) => listeners.add(listener),
  };
}
