import { useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import { flushSync } from "react-dom";

interface Props<Item> {
  items: readonly Item[];
  keyOf: (item: Item) => string;
  /** Only one row is in the order of the Tab key. */
  children: (item: Item, tabIndex: number) => ReactElement;
}

/** Of `.even-rows`, in the style sheet. */
const ROW_HEIGHT = 48;
/** Rows are drawn in blocks: the one at the top of the view, and one on either side. */
const BLOCK = 20;
const CONTROLS = "input, select, button";

/** A list of any length that draws only the rows near the view. The arrow keys go from row to row. */
export function RowWindow<Item>({ items, keyOf, children }: Props<Item>): ReactElement {
  const list = useRef<HTMLUListElement>(null);
  const [block, setBlock] = useState(0);
  const [visited, setVisited] = useState(0);
  const first = Math.max(0, Math.min((block - 1) * BLOCK, items.length - 3 * BLOCK));
  const drawn = items.slice(first, first + 3 * BLOCK);
  const stop =
    visited >= first && visited < first + drawn.length
      ? visited
      : Math.min(block * BLOCK, items.length - 1);

  // A list that is drawn whole needs no rows of one height, so its names may wrap.
  const isWhole = drawn.length === items.length;

  const move = (event: KeyboardEvent<HTMLElement>, from: number): void => {
    const last = items.length - 1;
    const targets: Partial<Record<string, number>> = {
      ArrowUp: from - 1,
      ArrowDown: from + 1,
      PageUp: from - 5,
      PageDown: from + 5,
      Home: 0,
      End: last,
    };
    const wanted = targets[event.key];
    // With Alt, an arrow opens a list.
    if (wanted === undefined || event.altKey) return;
    event.preventDefault();
    const to = Math.max(0, Math.min(wanted, last));
    const place = [...event.currentTarget.querySelectorAll(CONTROLS)].indexOf(
      event.target as Element,
    );
    flushSync(() => setBlock(Math.floor(to / BLOCK)));
    const row = list.current?.querySelector(`[aria-posinset="${to + 1}"]`);
    const controls = [...(row?.querySelectorAll<HTMLElement>(CONTROLS) ?? [])];
    controls
      .slice(place)
      .find((control) => !control.matches(":disabled"))
      ?.focus({ preventScroll: true });
    row?.scrollIntoView({ block: "nearest" });
  };

  return (
    <div
      className="row-window"
      onScroll={({ currentTarget }) =>
        setBlock(Math.max(0, Math.floor(currentTarget.scrollTop / ROW_HEIGHT / BLOCK)))
      }
    >
      <ul
        ref={list}
        className={isWhole ? undefined : "even-rows"}
        style={
          isWhole
            ? undefined
            : { height: items.length * ROW_HEIGHT, paddingTop: first * ROW_HEIGHT }
        }
      >
        {drawn.map((item, offset) => {
          const at = first + offset;
          return (
            <li
              key={keyOf(item)}
              aria-posinset={at + 1}
              aria-setsize={items.length}
              onFocus={() => setVisited(at)}
              onKeyDown={(event) => move(event, at)}
            >
              {children(item, at === stop ? 0 : -1)}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
