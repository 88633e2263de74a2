import { AnalysisJob } from "../../src/workers/analysis-job";
import { SMALL } from "../fixtures/tables";
import { failure, ref, useFormulas } from "./formulas";

const withData = useFormulas();
const DATA = ref("A1:C6");
const CLUSTERS = ["Cluster", 1, 1, 1, 2, 2];
const { answer } = AnalysisJob.prototype;

/** Counts the fits that reach a worker, and lists the other questions. */
function watchWorkers() {
  const [fits, others] = [jest.fn(async () => {}), new Array<string>()];
  jest.spyOn(AnalysisJob.prototype, "answer").mockImplementation(async function (
    this: AnalysisJob,
    question,
    ...rest
  ) {
    if (question === "stageFit") await fits();
    else others.push(question);
    return answer.call(this, question, ...rest);
  });
  return { fits, others };
}

/** Keeps the next fit running until it is released. */
function holdNextFit() {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const { fits } = watchWorkers();
  const begun = new Promise<void>((begin) =>
    fits.mockImplementationOnce(() => (begin(), released)),
  );
  return { fits, begun, release };
}

test("the family shares one fit, and only scores it when asked", async () => {
  const { call, kMeans } = await withData(SMALL);
  const { fits, others: questions } = watchWorkers();
  await Promise.all([kMeans(DATA, 2), kMeans(DATA, null, "K=2; seed=1; workers=3")]);
  await call("KMEANS.CENTROIDS", DATA, 2);
  expect(questions).toEqual([]);

  const others = ["DISTANCES", "SILHOUETTE", "SUMMARY", "MODEL"];
  await Promise.all(others.map((name) => call(`KMEANS.${name}`, DATA, 2)));
  expect(fits).toHaveBeenCalledTimes(1);
  expect(questions.sort()).toEqual(["distancesOfFit", "modelOfFit", "scoresOfFit"]);
});

test("an edited cell is fitted anew", async () => {
  const { host, kMeans } = await withData(SMALL);
  expect(await kMeans(DATA, 2)).toEqual(CLUSTERS);
  await host.edit("Sheet1!C4", 110);
  expect(await kMeans(DATA, 2)).toEqual(["Cluster", 2, 2, 1, 1, 1]);
});

test("many different formulas take turns on two workers", async () => {
  const { kMeans, spawn } = await withData([]);
  const seeds = [...Array(20).keys()];
  const spills = await Promise.all(seeds.map((seed) => kMeans(SMALL, 2, `seed=${seed}`)));
  expect(spills).toEqual(seeds.map(() => CLUSTERS));
  expect(spawn.mock.calls.length).toBeLessThanOrEqual(2);
});

test("an edit ends a fit that nobody else waits for", async () => {
  const { host, kMeans, alive } = await withData(SMALL);
  const { begun } = holdNextFit();
  const stale = host.callFunction("KMEANS", [DATA, 2]);
  await begun;
  await stale.cancel();
  expect(await stale.result).toEqual(failure("abort"));
  expect(alive.size).toBe(0);
  expect(await kMeans(DATA, 2)).toEqual(CLUSTERS);
});

test("an edit leaves a fit to the formula that still waits for it", async () => {
  const { host, call, kMeans } = await withData(SMALL);
  const { fits, begun, release } = holdNextFit();
  const edited = host.callFunction("KMEANS", [SMALL, 2]);
  await begun;
  const waiting = kMeans(SMALL, 2);
  // By the time a later formula is answered, that one has joined the fit.
  await call("KMEANS.ELBOW", DATA, 2);
  await edited.cancel();
  expect(await edited.result).toEqual(failure("abort"));
  release();
  expect(await waiting).toEqual(CLUSTERS);
  expect(fits).toHaveBeenCalledTimes(1);
});

test("a worker that dies gives a message, and the next calculation gets another", async () => {
  const { kMeans, alive } = await withData(SMALL);
  const { begun } = holdNextFit();
  const doomed = kMeans(DATA, 2);
  await begun;
  alive.forEach((worker) => worker.dispatchEvent(new Event("error")));
  expect(await doomed).toEqual(failure("ran out of memory"));
  expect(await kMeans(DATA, 2)).toEqual(CLUSTERS);
});
