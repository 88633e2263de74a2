import { DefaultButton, TextField } from "@fluentui/react";
import { useState, type ReactElement } from "react";
import type { RunResult } from "../../analysis/analyze";
import { list } from "../../common/wording";
import { rulesFormula, rulesSql } from "../../report/rules/code";
import { finderOf, ruleWords } from "../../report/rules/words";
import { rulesVerdict, whyNoCode } from "../../report/sections/rules";
import { Fold } from "../controls/fold";
import { Message } from "../controls/message";
import { Reply } from "../controls/reply";
import { toClipboard } from "../export/clipboard";
import { count, shownText } from "../numbers/shown";
import { Swatch } from "./swatch";

export function SimpleRules({ result }: { result: RunResult }): ReactElement | null {
  const { analysis, ruleColumns } = result;
  const { rules, sizes } = analysis;
  const [copied, setCopied] = useState<{ code: string; use: string; worked: boolean }>();
  if (!rules || rules.leaves.length < 2) return null;

  const why = whyNoCode(ruleColumns);
  const formula = !why && rulesFormula(rules.leaves, ruleColumns);
  const cells = list(ruleColumns, ({ cell }) => cell);
  const copy = async (code: string, use: string): Promise<void> =>
    setCopied({ code, use, worked: await toClipboard(code) });
  return (
    <Fold title="Simple rules">
      <p className="verdict">{rulesVerdict(rules, sizes)}</p>
      <ul className="rules" aria-label="Simple rules">
        {rules.leaves.map(({ cluster, conditions, rows, accuracy }, at) => (
          <li key={at}>
            <Swatch cluster={cluster} />
            <span>
              {ruleWords(conditions, finderOf(ruleColumns))}
              <small>
                {count(rows, "row")}, {shownText(accuracy, "0.0%")} right
              </small>
            </span>
          </li>
        ))}
      </ul>
      {why ? (
        <p className="hint">{why}</p>
      ) : (
        <div className="rule-copying">
          {formula && (
            <DefaultButton
              text="Copy formula"
              onClick={() =>
                void copy(formula, `Put it beside ${cells}, and fill it along the data.`)
              }
            />
          )}
          <DefaultButton
            text="Copy SQL"
            onClick={() =>
              void copy(rulesSql(rules.leaves, ruleColumns), "It is for DuckDB or PostgreSQL.")
            }
          />
        </div>
      )}
      {copied && (
        <Reply key={copied.code}>
          <Message kind={copied.worked ? "success" : "info"}>
            {copied.worked ? "Copied." : "Press Ctrl+C (Cmd+C on a Mac) to copy it."} {copied.use}
          </Message>
          {!copied.worked && (
            <TextField
              ariaLabel="Text to copy"
              multiline
              readOnly
              autoFocus
              value={copied.code}
              onFocus={({ target }) => target.select()}
            />
          )}
        </Reply>
      )}
    </Fold>
  );
}
