import { Link } from "@fluentui/react";
import { Component, type ReactElement, type ReactNode } from "react";
import { shownProblem } from "../notes/vocabulary";
import { Message } from "./message";

/** Stands in for a page that cannot be shown. */
export function Failure({ error }: { error: unknown }): ReactElement {
  return (
    <Message kind="error">
      {shownProblem(error)}
      <Link className="fix" onClick={() => location.reload()}>
        Start again
      </Link>
    </Message>
  );
}

interface State {
  caught?: { error: unknown };
}

/** Without it, React answers an error in drawing with a blank page. */
export class FailureBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { caught: { error } };
  }

  override render(): ReactNode {
    const { caught } = this.state;
    return caught ? <Failure error={caught.error} /> : this.props.children;
  }
}
