import { resolveOptions } from "../../src/analysis/options/read";
import { figuresOf } from "../../src/taskpane/result/figures";
import { answer } from "../../src/workers/questions";

test("a card's figures begin with the columns of its name, and point the same way", async () => {
  // All start level, so the genes that fall are high at first only within their own pattern.
  const hours = [0, 2, 4, 8, 12, 24, 36, 48].map((hour) => `${hour}h`);
  const genes = Array.from({ length: 60 }, (_, gene) =>
    hours.map((_, j) => 2 ** (5 + (gene % 7) + [j / 3, -j / 3, 2 * Math.sin(j / 2.2)][gene % 3])),
  );
  const settings = resolveOptions({ k: 3, metric: "pearson", scale: "none" });
  const result = await answer("findClusters", [hours, ...genes], { settings });
  const figures = figuresOf(result);
  expect(result.descriptions.join()).toMatch(/high 0h/i);
  result.descriptions.forEach((name, label) => {
    const said = figures[label].map(
      ({ title, departure }) => `${departure > 0 ? "high" : "low"} ${title}`,
    );
    expect(said).toHaveLength(3);
    expect(said.slice(0, 2).join(", ")).toBe(name.toLowerCase());
  });
});
