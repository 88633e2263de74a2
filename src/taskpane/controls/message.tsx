import { Icon } from "@fluentui/react";
import type { ReactElement, ReactNode } from "react";
import { Announced } from "../access/announced";

interface Props {
  kind: keyof typeof ICONS;
  /** For one of many, which a screen reader should not read out unasked. */
  isQuiet?: boolean;
  children: ReactNode;
}

const ICONS = { info: "Info", success: "Completed", warning: "Warning", error: "ErrorBadge" };

/** Fluent's MessageBar is always a live region, so a table's every warning would be read out. */
export function Message({ kind, isQuiet, children }: Props): ReactElement {
  const isError = kind === "error";
  return (
    <div className={`message message-bar ${kind}`}>
      <Icon iconName={ICONS[kind]} />
      {isError || isQuiet ? (
        <div role={isError ? "alert" : "note"}>{children}</div>
      ) : (
        <Announced>{children}</Announced>
      )}
    </div>
  );
}
