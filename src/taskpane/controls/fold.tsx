import { ActionButton } from "@fluentui/react";
import { useState, type ReactElement, type ReactNode } from "react";

export function Fold({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const [unfolded, setUnfolded] = useState(false);
  return (
    <div>
      <ActionButton
        className="fold"
        iconProps={{ iconName: unfolded ? "ChevronDown" : "ChevronRight" }}
        text={title}
        aria-expanded={unfolded}
        onClick={() => setUnfolded(!unfolded)}
      />
      {unfolded && <div className="fields folded">{children}</div>}
    </div>
  );
}
