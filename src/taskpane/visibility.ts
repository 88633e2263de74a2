import { onChangeOf, type Workbook } from "../workbook/workbook";

/**
 * The runtime lives on for the formulas when the pane is closed. Following the selection then would
 * cost a read at every click, so its changes are held back until the pane shows again.
 */
export function quietWhileHidden(workbook: Workbook, startsHidden: boolean): Workbook {
  const changes = new EventTarget();
  let hidden = startsHidden;
  const announce = (): void => {
    if (!hidden) changes.dispatchEvent(new Event("change"));
  };
  const setHidden = (now: boolean): void => {
    if (now === hidden) return;
    hidden = now;
    announce();
  };

  workbook.onChange(announce);
  Office.addin
    .onVisibilityModeChanged(({ visibilityMode }) =>
      setHidden(visibilityMode === Office.VisibilityMode.hidden),
    )
    // Nothing would then tell that the pane has opened.
    .catch(() => setHidden(false));
  // Should that event get lost, the pane must not stay deaf.
  for (const use of ["pointermove", "keydown"])
    window.addEventListener(use, () => setHidden(false));

  return {
    ...workbook,
    onChange: onChangeOf(changes),
  };
}
