import { Dropdown, Link } from "@fluentui/react";
import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import type { SeveralK } from "../../analysis/compare/several-k";
import { methodOf } from "../../analysis/options/options";
import { modelNamed, type ListedModel } from "../../jobs/saved-models";
import { objectiveName } from "../../report/text/metric-words";
import type { Workbook } from "../../workbook/workbook";
import { Announced } from "../access/announced";
import type { Choices } from "../choices/choices";
import type { FormProps } from "../choices/form";
import { Fold } from "../controls/fold";
import { Message } from "../controls/message";
import type { SelectedTable } from "../data/use-selection";
import { reopen } from "../models/reopen";
import type { Reuse } from "../models/reuse";
import { NoteList } from "../notes/note-list";
import { shownMessage } from "../notes/vocabulary";
import { count } from "../numbers/shown";
import { ProgressBar } from "../run/progress-bar";
import { choicesGiving, STARTS } from "./basis";
import { Curves } from "./curves";
import { entriesOf, type Entry } from "./entries";
import { EntryList } from "./entry-list";
import { EntryView } from "./entry-view";
import type { Request } from "./request";
import type { Comparison } from "./use-comparison";

interface Props extends FormProps {
  comparison: Comparison;
  workbook: Workbook;
  table: SelectedTable;
  models: readonly ListedModel[];
  /** That of the result on show. */
  currentName?: string;
  /** Makes these the choices, and runs; with `reuse`, as a refresh of that result. */
  onRun: (choices: Choices, reuse?: Reuse) => void;
}

/** What the user has picked since the last request, by title. */
interface Picks {
  request?: Request;
  shown?: string;
  against?: string;
}

export function CompareView(props: Props): ReactElement {
  const { workbook, table, comparison, form, models, currentName, onRun } = props;
  const { request, working, several, recalled, problem, isStale, ask } = comparison;
  const entries = useMemo(() => entriesOf(several, recalled), [several, recalled]);
  const [picked, pick] = useState<Picks>({});
  const picks = picked.request === request ? picked : { request, ...firstPicks(request) };
  const titled = (title?: string): Entry | undefined => entries.find((one) => one.title === title);
  const shown = titled(picks.shown) ?? entries.find(({ isAdvised }) => isAdvised) ?? entries.at(0);
  const show = (entry?: Entry): void => pick({ ...picks, shown: entry?.title });

  const section = useRef<HTMLElement>(null);
  const isWorking = working !== undefined;
  const hasEntries = entries.length > 0;
  const wasWorking = useRef(false);
  useEffect(() => {
    // The tab grows as the answer comes, and only then can it scroll far enough to show it.
    if (isWorking || (wasWorking.current && hasEntries)) section.current?.scrollIntoView();
    // The button that asked may be on a tab that is now hidden.
    if (isWorking) section.current?.focus({ preventScroll: true });
    wasWorking.current = isWorking;
  }, [isWorking, hasEntries]);

  const use = async ({ candidate, title }: Entry): Promise<void> => {
    if (candidate) onRun(choicesGiving(candidate, form.typed));
    else {
      const model = modelNamed(await workbook.storedModels(), title);
      const choices = await reopen(workbook, table, model, form.typed);
      onRun(choices, { action: "refresh", name: title, model });
    }
    comparison.settle();
    // The result comes at the top of the tab.
    section.current?.closest("[role=tabpanel]")?.scrollTo(0, 0);
  };

  const { chooseBy, metric } = form.settings;
  const curves = { chooseBy, objective: objectiveName(metric) };
  const others = models.filter(({ name }) => name !== currentName && !recalled?.has(name));
  const askForSeveral = (): void => ask({ several: true });
  const offersSeveral = !several && !working && methodOf(form.settings).k === "given";
  return (
    <section className="fields compare" aria-label="Compare" tabIndex={-1} ref={section}>
      <div className="compare-title">
        <h2>Compare</h2>
        {(working ?? shown) && (
          <Link onClick={working ? comparison.stop : comparison.close}>
            {working ? "Stop" : "Close"}
          </Link>
        )}
        {offersSeveral && <Link onClick={askForSeveral}>Try several k</Link>}
      </div>
      {problem && <Message kind="error">{problem}</Message>}
      {isStale && (
        <p className="hint">The table or the settings have changed since k was compared.</p>
      )}
      {working && <ProgressBar progress={working.progress} />}
      {working?.scores && <Curves {...curves} ks={working.ks} scores={working.scores} />}
      {several && <Advice several={several} />}
      <div className="notes">
        <NoteList
          notes={several?.notes ?? []}
          onFix={(fix) => {
            form.edit({ fix });
            askForSeveral();
          }}
        />
      </div>
      {shown && <EntryList entries={entries} shown={shown} onShow={show} />}
      {several && (
        <Fold title="Elbow and silhouette curves">
          <Curves
            {...curves}
            scores={several.choice.scores}
            k={several.candidates[several.advised].k}
            picked={shown?.candidate?.k}
            onPick={(k) => show(entries.find(({ candidate }) => candidate?.k === k))}
          />
          {several.choice.silhouetteSampleSize && (
            <p className="hint">
              Silhouettes are from a sample of {count(several.choice.silhouetteSampleSize, "row")}.
            </p>
          )}
        </Fold>
      )}
      {shown && (
        <EntryView
          entry={shown}
          entries={entries}
          against={titled(picks.against)}
          clearsStarts={STARTS.some((name) => form.choices[name])}
          onAgainst={({ title }) => pick({ ...picks, against: title })}
          onUse={use}
        />
      )}
      {others.length > 0 && (
        <Dropdown
          label="Compare with an earlier result"
          placeholder="Choose a result"
          selectedKey={null}
          options={others.map(({ name }) => ({ key: name, text: name }))}
          onChange={(_, option) =>
            ask({ saved: [String(option?.key), ...(currentName ? [currentName] : [])] })
          }
        />
      )}
    </section>
  );
}

/** The earlier result is shown, and held against the one of this run. */
function firstPicks(request: Request | undefined): Picks {
  const [shown, against] = request && "saved" in request ? request.saved : [];
  return { shown, against };
}

function Advice({ several }: { several: SeveralK }): ReactElement {
  const { choice, candidates, advised, ofAuto } = several;
  const { sizes, method } = candidates[advised];
  return (
    <Announced>
      <p className="advice">
        <b>
          <i className="advice-mark" aria-hidden>
            ◆
          </i>{" "}
          Advice: {count(sizes.length, "cluster")}
          {method && ` by ${method}`}
        </b>
        {ofAuto ? shownMessage(ofAuto) : choice.reason}
      </p>
    </Announced>
  );
}
