// Every budget of the best-fit search. Changing any of them may change users' clusters.

export type Effort = keyof typeof SCALES;

/** Rounds go on until the work is spent, within these limits. None of it is measured by a clock. */
export interface Budget {
  fewestRounds: number;
  mostRounds: number;
  work: number;
  /** A descent ends when a pass gains less than this share of the objective. */
  tolerance: number;
}

export interface Stage {
  /** How many solutions are improved side by side. */
  population: number;
  /** Between these, the solutions get to borrow from each other. */
  epochs: number;
  /** For one solution in one epoch. */
  budget: Budget;
}

/** `times` multiplies every budget. Starting and finishing take their own time, so quick gets less. */
const SCALES = {
  quick: { times: 0.06, population: 1, finalists: 1, epochs: 1, sampleTimes: 1 },
  normal: { times: 1, population: 8, finalists: 4, epochs: 5, sampleTimes: 1 },
  thorough: { times: 9, population: 24, finalists: 8, epochs: 10, sampleTimes: 3 },
};

/** The more centres, the more places there are to put one wrong. The most is about a second. */
const WORK = { perCentre: 10e6, most: 550e6, onSamples: 0.25, onAll: 0.4 };
const SAMPLE = { fewest: 2_000, perCentre: 100, share: 0.01, fromRows: 10_000, fromTimes: 3 };
/** The more rows, the smaller the steps by which a descent creeps to its end. */
const TOLERANCE = { most: 1e-4, inRows: 0.03, least: 3e-6 };
const ROUNDS_PER_RIVAL = 8;

export function populationAt(effort: Effort): number {
  return SCALES[effort].population;
}

export function timesAt(effort: Effort): number {
  return SCALES[effort].times;
}

/** Null for a table that is small enough to be searched whole. */
export function sampleSize(rows: number, k: number, effort: Effort): number | null {
  const size =
    Math.max(SAMPLE.fewest, SAMPLE.perCentre * k, Math.floor(SAMPLE.share * rows)) *
    SCALES[effort].sampleTimes;
  return rows > Math.max(SAMPLE.fromRows, SAMPLE.fromTimes * size) ? size : null;
}

export function wholeStage(rows: number, k: number, effort: Effort, isSlow: boolean): Stage {
  const { population } = SCALES[effort];
  // Each epoch opens with a descent for every solution, which a slow space cannot afford often.
  const epochs = Math.ceil(SCALES[effort].epochs / (isSlow ? 3 : 1));
  // With nearly a cluster for each row, there is as little to choose as with few clusters.
  const whole = wholeBudget(Math.min(k, rows - k + 1), effort);
  const tolerance = Math.min(TOLERANCE.most, TOLERANCE.inRows / rows);
  return divided({ ...whole, tolerance }, population, epochs);
}

export function sampleStage(k: number, effort: Effort): Stage {
  const { population, epochs } = SCALES[effort];
  const whole = wholeBudget(k, effort);
  return divided({ ...whole, work: WORK.onSamples * whole.work }, population, epochs);
}

/**
 * On all the rows, where a round is dear. If the samples agreed on one arrangement, and that of few
 * centres, it needs little more than refining. Rivals, or many centres, have to be fought out here.
 */
export function finalStage(k: number, effort: Effort, arrangements: number): Stage {
  const { times, finalists } = SCALES[effort];
  const whole = wholeBudget(k, effort);
  const rounds =
    times *
    Math.max(arrangements > 1 ? ROUNDS_PER_RIVAL * arrangements : 0, Math.min((k * k) / 32, k / 2));
  const budget = {
    ...whole,
    fewestRounds: rounds,
    work: WORK.onAll * whole.work,
    tolerance: TOLERANCE.least,
  };
  const isSettled = rounds < 2 * ROUNDS_PER_RIVAL;
  if (isSettled) return divided(budget, 1, 1);
  return divided({ ...budget, work: 2 * whole.work }, finalists, 2);
}

/** One descent for each rival on all the rows, and no rounds. */
export function trialStage(rivals: number): Stage {
  const budget = { fewestRounds: 0, mostRounds: 1, work: 1, tolerance: TOLERANCE.most };
  return { population: rivals, epochs: 1, budget };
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

/** The fewest rounds match ten restarts where work is dear; the most let a tiny table end early. */
function wholeBudget(k: number, effort: Effort): Budget {
  const { times } = SCALES[effort];
  return {
    fewestRounds: times * 24,
    mostRounds: times * (20 * k + 3 * k * k),
    work: times * Math.min(WORK.perCentre * k, WORK.most),
    tolerance: TOLERANCE.most,
  };
}

function divided(whole: Budget, population: number, epochs: number): Stage {
  const parts = population * epochs;
  const budget = {
    ...whole,
    fewestRounds: Math.round(whole.fewestRounds / parts),
    mostRounds: Math.ceil(whole.mostRounds / parts),
    work: whole.work / parts,
  };
  return { population, epochs, budget };
}
