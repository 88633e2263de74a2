import { runSteps, throwIfCancelled, type Phase, type Steps } from "../../src/common/progress";

function* through(phases: Phase[], ran: Phase[] = []): Steps<string> {
  for (const [step, phase] of phases.entries()) {
    ran.push(phase);
    yield { phase, fraction: step / phases.length };
  }
  return "done";
}

afterEach(() => jest.restoreAllMocks());

test("quick steps report only the start of each phase", async () => {
  jest.spyOn(Date, "now").mockReturnValue(0);
  const onProgress = jest.fn();
  const steps = through(["preparing", "preparing", "scoring", "scoring"]);
  expect(await runSteps(steps, { onProgress })).toBe("done");
  expect(onProgress.mock.calls.flat()).toEqual([
    { phase: "preparing", fraction: 0 },
    { phase: "scoring", fraction: 0.5 },
  ]);
});

test("slow steps are all reported", async () => {
  let now = 0;
  jest.spyOn(Date, "now").mockImplementation(() => (now += 1000));
  const onProgress = jest.fn();
  await runSteps(through(["scoring", "scoring", "scoring"]), { onProgress });
  expect(onProgress).toHaveBeenCalledTimes(3);
});

test("a run cancelled beforehand does no work, and fails with the reason given", async () => {
  const ran: Phase[] = [];
  const reason = new Error("Recalculated");
  const run = runSteps(through(["preparing"], ran), { signal: AbortSignal.abort(reason) });
  await expect(run).rejects.toBe(reason);
  expect(ran).toEqual([]);
});

test("no step runs after the one during which the run was cancelled", async () => {
  const ran: Phase[] = [];
  const controller = new AbortController();
  const run = runSteps(through(["preparing", "clustering", "scoring"], ran), {
    signal: controller.signal,
    onProgress: ({ phase }) => phase === "clustering" && controller.abort(),
  });
  await expect(run).rejects.toMatchObject({ name: "AbortError" });
  expect(ran).toEqual(["preparing", "clustering"]);
});

test("an event from outside gets its turn, and can stop endless steps", async () => {
  function* endless(): Steps<never> {
    for (;;) yield { phase: "clustering", fraction: 0 };
  }
  const controller = new AbortController();
  setTimeout(() => controller.abort());
  await expect(runSteps(endless(), controller)).rejects.toMatchObject({ name: "AbortError" });
});

test("an old web view's signal, which has no reason, still cancels", () => {
  expect(() => throwIfCancelled({ aborted: true } as AbortSignal)).toThrow("was cancelled");
});
