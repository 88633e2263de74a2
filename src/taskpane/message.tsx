import { MessageBar, MessageBarType } from "@fluentui/react";
import type { ReactElement, ReactNode } from "react";

interface Props {
  kind: "info" | "success" | "warning" | "error";
  children: ReactNode;
}

export function Message({ kind, children }: Props): ReactElement {
  return (
    <MessageBar
      className="message"
      messageBarType={MessageBarType[kind]}
      role={kind === "error" ? "alert" : "status"}
      delayedRender={false}
    >
      {children}
    </MessageBar>
  );
}
