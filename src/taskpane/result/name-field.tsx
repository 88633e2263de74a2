import { Spinner } from "@fluentui/react";
import { useEffect, useState, type KeyboardEvent, type ReactElement } from "react";
import { Message } from "../controls/message";
import { useTask } from "../controls/use-task";

interface Props {
  cluster: number;
  name: string;
  /** Says what could not be changed. */
  onRename: (name: string) => Promise<string[]>;
}

const RENAMED_MS = 4_000;

/** Enter or leaving the field renames the cluster, and Esc takes back what was typed. */
export function NameField({ cluster, name, onRename }: Props): ReactElement {
  const { busy, problem, attempt } = useTask();
  const [typed, setTyped] = useState<string>();
  const [sent, setSent] = useState<string>();
  const [remarks, setRemarks] = useState<string[]>();
  const isRefused = problem !== undefined && typed !== undefined && typed === sent;

  // A warning stays to be read.
  useEffect(() => {
    if (remarks?.length !== 0) return;
    const timer = setTimeout(() => setRemarks(undefined), RENAMED_MS);
    return () => clearTimeout(timer);
  }, [remarks]);

  const commit = (): void => {
    if (typed === undefined || (busy && typed === sent)) return;
    if (typed.trim() === name && !busy) return setTyped(undefined);
    setSent(typed);
    setRemarks(undefined);
    attempt(async () => {
      setRemarks(await onRename(typed));
      setTyped((now) => (now === typed ? undefined : now));
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === "Escape") setTyped(undefined);
    if (event.key !== "Enter") return;
    event.preventDefault();
    commit();
  };

  return (
    <>
      <div className="name" data-text={typed ?? name}>
        <textarea
          aria-label={`Name of cluster ${cluster}`}
          aria-invalid={isRefused}
          rows={1}
          spellCheck={false}
          value={typed ?? name}
          onChange={({ target }) => setTyped(target.value.replace(/\s*\n\s*/g, " "))}
          onKeyDown={onKeyDown}
          onBlur={() => isRefused || commit()}
        />
      </div>
      {isRefused && <Message kind="error">{problem}</Message>}
      {remarks && remarks.length > 0 && (
        <Message kind="warning">Renamed. {remarks.join(" ")}</Message>
      )}
      {/* It takes no room, or what was clicked to leave the field would move from under the pointer. */}
      <div className="renaming" role="status">
        {busy ? <Spinner ariaLabel="Renaming" /> : remarks?.length === 0 && !typed && "Renamed"}
      </div>
    </>
  );
}
