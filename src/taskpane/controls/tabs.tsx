import { useEffect, useState, type KeyboardEvent, type ReactElement, type ReactNode } from "react";

export interface TabItem<Key> {
  key: Key;
  title: string;
  /** A count beside the title, and what it counts. */
  badge?: { count: number; text: string; isWarning?: boolean };
  content: ReactNode;
}

interface Props<Key> {
  tabs: readonly TabItem<Key>[];
  shown: Key;
  onShow: (key: Key) => void;
}

export function Tabs<Key extends string>({ tabs, shown, onShow }: Props<Key>): ReactElement {
  const move = (event: KeyboardEvent<HTMLElement>): void => {
    const at = tabs.findIndex(({ key }) => key === shown);
    const steps: Partial<Record<string, number>> = {
      ArrowLeft: at - 1,
      ArrowRight: (at + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    const next = tabs.at(steps[event.key] ?? tabs.length);
    if (!next) return;
    event.preventDefault();
    onShow(next.key);
    document.getElementById(`${next.key}-tab`)?.focus();
  };
  return (
    <>
      <div className="tabs" role="tablist" aria-label="Steps" onKeyDown={move}>
        {tabs.map(({ key, title, badge }) => (
          <button
            key={key}
            id={`${key}-tab`}
            type="button"
            role="tab"
            aria-selected={key === shown}
            aria-controls={`${key}-panel`}
            tabIndex={key === shown ? 0 : -1}
            onClick={() => onShow(key)}
          >
            {title}
            {badge && badge.count > 0 && (
              <span className={badge.isWarning ? "badge warning" : "badge"} title={badge.text}>
                <span aria-hidden>{badge.count}</span>
                <span className="unseen">, {badge.text}</span>
              </span>
            )}
          </button>
        ))}
      </div>
      {tabs.map(({ key, title, content }) => (
        <div
          key={key}
          id={`${key}-panel`}
          className="pane-body"
          role="tabpanel"
          aria-label={title}
          hidden={key !== shown}
        >
          <OnceShown isShown={key === shown}>{content}</OnceShown>
        </div>
      ))}
    </>
  );
}

/** Nothing is fetched for a tab until it is opened. From then on it keeps its folds and its place. */
function OnceShown({ isShown, children }: { isShown: boolean; children: ReactNode }): ReactNode {
  const [wasShown, setWasShown] = useState(false);
  useEffect(() => setWasShown((was) => was || isShown), [isShown]);
  return (isShown || wasShown) && children;
}
