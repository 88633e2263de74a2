import { DefaultButton, Dropdown, TextField, type ITextField } from "@fluentui/react";
import { useMemo, useRef, useState, type ReactElement } from "react";
import type { Model } from "../../analysis/model/model";
import {
  DEFAULT_DIALECT,
  SQL_DIALECTS,
  type SqlDialectName,
} from "../../report/scoring/sql/dialects";
import { DEFAULT_TABLE, sqlFor } from "../../report/scoring/sql/sql";
import { Message } from "../controls/message";
import { Reply } from "../controls/reply";
import { shownProblem } from "../notes/vocabulary";
import { toClipboard } from "./clipboard";

const DATABASES = Object.entries(SQL_DIALECTS).map(([key, { label }]) => ({ key, text: label }));

/** The query is shown to be copied, since downloads are unreliable in Excel. */
export function SqlBox({ model }: { model: Model }): ReactElement {
  const [table, setTable] = useState("");
  const [dialect, setDialect] = useState(DEFAULT_DIALECT);
  const [copying, setCopying] = useState<{ sql: string; worked: boolean }>();
  const box = useRef<ITextField>(null);
  const { sql, problem } = useMemo(() => query(model, table, dialect), [model, table, dialect]);

  const copy = async (text: string): Promise<void> => {
    const worked = await toClipboard(text);
    if (!worked) {
      box.current?.focus();
      box.current?.select();
    }
    setCopying({ sql: text, worked });
  };
  return (
    <Reply>
      <Dropdown
        label="Database"
        options={DATABASES}
        selectedKey={dialect}
        onChange={(_, option) => option && setDialect(option.key as SqlDialectName)}
      />
      <TextField
        label="Table in the database"
        description="Such as customers, or sales.customers."
        placeholder={DEFAULT_TABLE}
        spellCheck={false}
        value={table}
        onChange={(_, typed = "") => setTable(typed)}
        // Enter would start a run.
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      {problem && <Message kind="error">{problem}</Message>}
      {sql && (
        <>
          <TextField
            componentRef={box}
            className="sql"
            label="SQL query"
            multiline
            readOnly
            rows={8}
            wrap="off"
            value={sql}
          />
          <DefaultButton text="Copy" onClick={() => void copy(sql)} />
        </>
      )}
      {copying && copying.sql === sql && (
        <Reply>
          <Message kind={copying.worked ? "success" : "info"}>
            {copying.worked
              ? "Copied."
              : "The query is selected. Press Ctrl+C (Cmd+C on a Mac) to copy it."}
          </Message>
        </Reply>
      )}
    </Reply>
  );
}

function query(
  model: Model,
  table: string,
  dialect: SqlDialectName,
): { sql?: string; problem?: string } {
  try {
    return { sql: sqlFor(model, { table: table.trim() || DEFAULT_TABLE, dialect }) };
  } catch (error) {
    return { problem: shownProblem(error) };
  }
}
