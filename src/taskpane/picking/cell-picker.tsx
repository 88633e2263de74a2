import { DefaultButton, Link, TextField } from "@fluentui/react";
import { createContext, useContext, useEffect, useRef, useState, type ReactElement } from "react";
import { Refusal } from "../../common/message";
import { requireSource, sourceAddress, type Source } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import type { Following } from "../data/use-selection";
import { shownProblem } from "../notes/vocabulary";

/** What a field needs to take its value from cells. */
export interface Picking {
  workbook: Workbook;
  table: Source;
  hold: Following["hold"];
  /** A run must not start without the cells that are being read. */
  setReading: (isReading: boolean) => void;
}

export const PickingContext = createContext<Picking | null>(null);

interface Props<Value> {
  title: string;
  label: string;
  help: string;
  /** Gives the value of the field that the cells are picked for. */
  read: (workbook: Workbook, picked: Source, table: Source) => Promise<Value>;
  onPicked: (value: Value) => void;
}

/** While it is open, the selection says which cells to read, and not which table to cluster. */
export function CellPicker<Value>(props: Props<Value>): ReactElement | null {
  const picking = useContext(PickingContext);
  const [isOpen, setOpen] = useState(false);
  if (!picking) return null;
  if (isOpen) return <OpenPicker {...props} {...picking} onClose={() => setOpen(false)} />;
  return (
    <Link className="pick" onClick={() => setOpen(true)}>
      {props.title}
    </Link>
  );
}

function OpenPicker<Value>(props: Props<Value> & Picking & { onClose: () => void }): ReactElement {
  const { workbook, table, hold, setReading, label, help, read, onClose } = props;
  const [{ address, problem }, setState] = useState<{ address: string; problem?: string }>({
    address: "",
  });
  // Reading takes a while, in which other choices may change, or the picker be closed.
  const onPicked = useRef<Props<Value>["onPicked"]>();
  useEffect(() => {
    onPicked.current = props.onPicked;
    return () => (onPicked.current = undefined);
  });
  useEffect(hold, [hold]);
  useEffect(
    () =>
      workbook.onChange(() => {
        // Centres often stand under the data, and look just like it.
        workbook.selection("block").then(
          (cells) => cells && setState({ address: cells.areas[0] ? sourceAddress(cells) : "" }),
          (error: unknown) => setState({ address: "", problem: shownProblem(error) }),
        );
      }),
    [workbook],
  );

  const take = async (): Promise<void> => {
    setReading(true);
    try {
      if (address.trim() === "") throw new Refusal("Select cells with values, or type an address.");
      const value = await read(workbook, requireSource(address, table.sheet), table);
      onPicked.current?.(value);
      onClose();
    } catch (error) {
      setState({ address, problem: shownProblem(error) });
    } finally {
      setReading(false);
    }
  };
  return (
    <div className="cell-picker">
      <TextField
        label={label}
        description={help}
        errorMessage={problem}
        autoFocus
        spellCheck={false}
        value={address}
        onChange={(_, typed = "") => setState({ address: typed })}
        onKeyDown={(event) => {
          if (event.key === "Escape") onClose();
          if (event.key !== "Enter") return;
          event.preventDefault();
          void take();
        }}
      />
      <DefaultButton text="Use these cells" onClick={() => void take()} />
      <Link onClick={onClose}>Close</Link>
    </div>
  );
}
