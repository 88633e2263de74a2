import { useEffect, useRef, type ReactElement, type ReactNode } from "react";

/** What a button has to say. It scrolls into view, as the button may be at the pane's lower edge. */
export function Reply({ children }: { children: ReactNode }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.scrollIntoView({ block: "nearest" });
  }, []);
  return (
    <div className="reply" ref={box}>
      {children}
    </div>
  );
}
