// Several k and saved results, as one list of things to choose between.
import type { Portrait } from "../../analysis/compare/portrait";
import type { Recalled } from "../../analysis/compare/recall";
import type { Candidate, SeveralK } from "../../analysis/compare/several-k";
import type { KScores } from "../../analysis/quality/criteria";
import { count } from "../numbers/shown";

export interface Entry {
  /** No two entries have the same. */
  title: string;
  /** For the list, which is narrow. */
  brief: string;
  portrait: Portrait;
  /** Unset for a saved result, whose name is the title. */
  candidate?: Candidate;
  /** Where the list has more than one, the method that gives it. */
  method?: string;
  scores?: Pick<KScores, "explained" | "silhouette" | "bic">;
  isAdvised?: boolean;
  remark?: string;
}

export function entriesOf(
  several: SeveralK | undefined,
  recalled: ReadonlyMap<string, Recalled> | undefined,
): Entry[] {
  const hasTwoMethods = several?.candidates.some(({ method }) => method);
  const tried = several?.candidates.map((candidate, at): Entry => {
    const { k, sizes } = candidate;
    const method = hasTwoMethods ? (candidate.method ?? "k-means") : undefined;
    return {
      title: count(k ?? sizes.length, "cluster") + (method ? ` by ${method}` : ""),
      brief: String(k ?? sizes.length),
      method,
      portrait: candidate,
      candidate,
      scores: candidate.scores ?? several.choice.scores.find((one) => one.k === k),
      isAdvised: at === several.advised,
      remark:
        candidate.method &&
        "This is what Automatic gives with k left empty. A typed k gets k-means.",
    };
  });
  const saved = [...(recalled ?? [])].map(([name, portrait]): Entry => {
    const brief = name.replace(/^Cluster Analysis/, "Result");
    return { title: name, brief, portrait, remark: portrait.matching };
  });
  return [...(tried ?? []), ...saved];
}

/** What an entry is first held against: for a k the one before it, and else one of its own size. */
export function neighbourOf(entries: readonly Entry[], entry: Entry): Entry | undefined {
  const at = entries.indexOf(entry);
  const twin = entries.find(
    (one) => one !== entry && one.portrait.sizes.length === entry.portrait.sizes.length,
  );
  return (entry.candidate?.k ? undefined : twin) ?? entries[at - 1] ?? entries[at + 1];
}
