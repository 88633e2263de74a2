export interface Timed {
  ms: number;
  objective: number;
  iterations: number;
}

export const RUNS = 3;

export async function timed(
  run: () => Promise<Omit<Timed, "ms">> | Omit<Timed, "ms">,
): Promise<Timed> {
  const start = performance.now();
  const { objective, iterations } = await run();
  return { ms: performance.now() - start, objective, iterations };
}

/** Each contender's best of three. They take turns, so that a busy spell hits them all. */
export async function sideBySide<Name extends string>(
  contenders: Record<Name, (() => Promise<Timed | null>) | undefined>,
): Promise<Partial<Record<Name, Timed>>> {
  const best: Partial<Record<Name, Timed>> = {};
  for (let run = 0; run < RUNS; run++) {
    for (const name of Object.keys(contenders) as Name[]) {
      const result = await contenders[name]?.();
      if (result && result.ms < (best[name]?.ms ?? Infinity)) best[name] = result;
    }
  }
  return best;
}

export function printTable(title: string, rows: Record<string, string | number>[]): void {
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(String))];
  const widths = lines[0].map((_, j) => Math.max(...lines.map((line) => line[j].length)));
  const text = lines.map((line) =>
    line
      .map((cell, j) => cell.padEnd(widths[j]))
      .join("  ")
      .trimEnd(),
  );
  console.log(`\n${title}\n${text.join("\n")}`);
}
