import type { Phase } from "../../src/common/progress";
import { roughTime, timeLeftWatch } from "../../src/common/time-left";

test.each([
  [6, "5 seconds"],
  [13, "15 seconds"],
  [58, "1 minute"],
  [200, "3 minutes"],
  [1_380, "25 minutes"],
  [7_000, "2 hours"],
  [260_000, "3 days"],
])("%i seconds are about %s", (seconds, words) => {
  expect(roughTime(seconds)).toBe(words);
});

test("the time left goes by the pace of the present phase, once that has shown", () => {
  let seconds = 0;
  const watch = timeLeftWatch(() => 1_000 * seconds);
  const at = (time: number, fraction: number, phase: Phase = "clustering") => {
    seconds = time;
    return watch({ phase, fraction });
  };
  expect([at(0, 0.2), at(1, 0.21), at(4, 0.2)]).toEqual(["", "", ""]);
  expect(at(20, 0.3)).toBe("About 2 minutes left in this step");
  expect(at(100, 0.99)).toBe("");
  expect([at(101, 0, "scoring"), at(111, 0.25, "scoring")]).toEqual([
    "",
    "About 30 seconds left in this step",
  ]);
});

test("a slow start is not taken for the pace of a run that has a forecast", () => {
  let seconds = 0;
  const watch = timeLeftWatch(() => 1_000 * seconds);
  watch({ phase: "clustering", fraction: 0, forecast: { seconds: 180, remedy: [] } });
  seconds = 9;
  expect(watch({ phase: "clustering", fraction: 0.01 })).toBe("");
  expect(watch({ phase: "clustering", fraction: 0.05 })).toBe("About 3 minutes left in this step");
});
