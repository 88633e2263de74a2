export const EFFORTS = ["normal", "quick", "thorough"] as const;
export type Effort = (typeof EFFORTS)[number];

/** Rounds go on until the work is spent, within these limits. None of it is measured by a clock. */
export interface Budget {
  fewestRounds: number;
  mostRounds: number;
  work: number;
}

export interface Stage {
  /** How many solutions are improved side by side. */
  population: number;
  /** Between these, the solutions get to borrow from each other. */
  epochs: number;
  /** For one solution in one epoch. */
  budget: Budget;
}

export interface Plan {
  /** Only for a large table. `share` is a guess at its part of the time. */
  onSample?: Stage & { size: number; share: number };
  onAll: Stage;
}

/** `times` multiplies every budget. Starting and finishing take their own time, so quick gets less. */
const SCALES: Record<Effort, { times: number; population: number; epochs: number }> = {
  quick: { times: 0.06, population: 1, epochs: 1 },
  normal: { times: 1, population: 8, epochs: 5 },
  thorough: { times: 9, population: 24, epochs: 10 },
};

/** The more centres, the more places there are to put one wrong. */
const WORK = { perCentre: 10e6, most: 700e6 };
const SAMPLE = { fewest: 2_000, perCentre: 100, fromRows: 10_000, fromTimes: 3 };

export function populationAt(effort: Effort): number {
  return SCALES[effort].population;
}

export function planSearch(rows: number, k: number, effort: Effort): Plan {
  const { times, population, epochs } = SCALES[effort];
  const whole: Budget = {
    fewestRounds: times * 16,
    mostRounds: times * (20 * k + 3 * k * k),
    work: times * Math.min(WORK.perCentre * k, WORK.most),
  };
  const size = Math.max(SAMPLE.fewest, SAMPLE.perCentre * k) * (effort === "thorough" ? 3 : 1);
  if (rows <= Math.max(SAMPLE.fromRows, SAMPLE.fromTimes * size)) {
    return { onAll: divided(whole, population, epochs) };
  }

  // A sample settles the broad shape. The finer choices among many centres need all of the rows.
  const finalRounds = times * Math.min((k * k) / 32, k / 2);
  const finalists = Math.min(finalRounds < 16 ? 2 : 4 * Math.ceil(times / 8), population);
  const finish = { ...whole, fewestRounds: finalRounds, work: 0.4 * whole.work };
  return {
    onSample: {
      ...divided({ ...whole, work: 0.25 * whole.work }, population, epochs),
      size,
      share: 0.15,
    },
    onAll: divided(finish, finalists, finalRounds < 16 ? 1 : 2),
  };
}

/** From 0; 1 or more once the budget is spent. */
export function spentShare(
  { fewestRounds, mostRounds, work }: Budget,
  rounds: number,
  spent: number,
): number {
  const needed = rounds < fewestRounds ? rounds / fewestRounds : 1;
  return Math.max(rounds / mostRounds, Math.min(needed, spent / work));
}

function divided(whole: Budget, population: number, epochs: number): Stage {
  const parts = population * epochs;
  return {
    population,
    epochs,
    budget: {
      fewestRounds: Math.round(whole.fewestRounds / parts),
      mostRounds: Math.ceil(whole.mostRounds / parts),
      work: whole.work / parts,
    },
  };
}
