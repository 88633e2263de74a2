import { analyze } from "../../src/analysis/analyze";
import { cluster } from "../../src/analysis/cluster";
import type { Model } from "../../src/analysis/model/model";
import { predict } from "../../src/analysis/predict";
import type { Control, Phase } from "../../src/common/progress";
import model from "../fixtures/released/model-version-1.json";
import { noise } from "../fixtures/numbers";

const ROWS = noise(50, 2);

describe.each<[string, (control: Control) => Promise<unknown>, Phase[]]>([
  ["cluster", (control) => cluster(ROWS, { k: 3, ...control }), ["clustering"]],
  [
    "analyze",
    (control) => analyze(ROWS, { k: 3, ...control }),
    ["preparing", "clustering", "scoring"],
  ],
  ["predict", (control) => predict(model as Model, ROWS, control), ["preparing", "scoring"]],
])("%s", (_, run, phases) => {
  test("reports its phases in order, and answers as it does unwatched", async () => {
    const seen = new Set<Phase>();
    const watched = await run({ onProgress: ({ phase }) => seen.add(phase) });
    expect([...seen]).toEqual(phases);
    expect(watched).toEqual(await run({}));
  });

  test("does not start once cancelled", async () => {
    const onProgress = jest.fn();
    const cancelled = run({ signal: AbortSignal.abort(), onProgress });
    await expect(cancelled).rejects.toMatchObject({ name: "AbortError" });
    expect(onProgress).not.toHaveBeenCalled();
  });

  test.each(phases)("can be cancelled while %s", async (when) => {
    const controller = new AbortController();
    const cancelled = run({
      signal: controller.signal,
      onProgress: ({ phase }) => phase === when && controller.abort(),
    });
    await expect(cancelled).rejects.toMatchObject({ name: "AbortError" });
  });
});

test("runs that take turns do not disturb each other", async () => {
  const run = (k: number) => analyze(noise(40 * k, k), { k, restarts: 3 });
  expect(await Promise.all([run(2), run(5)])).toEqual([await run(2), await run(5)]);
});
