// What every row of the benchmark shares.
import { pathToFileURL } from 'node:url';
import type * as Library from '../core/index.ts';

/** The built library, as users get it. */
export const library: typeof Library = await import(pathToFileURL('dist/library/index.js').href);

/** One line of the report. */
export interface Row {
  readonly work: string;
  /** Our figure, the peers' and their ratio, each with its unit. Or why nothing could be measured. */
  readonly result: string;
  readonly target?: string;
  readonly met?: boolean;
}

/** What each file in `rows/` exports as `rows`. */
export type Rows = () => AsyncIterable<Row> | Iterable<Row>;

export const median = (values: readonly number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1];

/** In milliseconds. */
export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median time of work repeated for about `budget` milliseconds, and at least three times. `prepare` is not timed. */
export function medianTime<Given>(work: (given: Given) => unknown, budget = 1500, prepare?: () => Given): number {
  const times: number[] = [];
  for (const end = performance.now() + budget; times.length < 3 || performance.now() < end;) {
    const given = prepare?.() as Given;
    times.push(timed(() => work(given)));
  }
  return median(times);
}

/** The median time of each, taking turns, so that a machine whose speed drifts slows them alike. */
export function medianTimesInTurn(works: readonly (() => unknown)[], rounds = 15, budget = 250): number[] {
  const times = Array.from({ length: rounds }, () => works.map((work) => medianTime(work, budget)));
  return works.map((_, at) => median(times.map((round) => round[at])));
}

export const milliseconds = (time: number): string => `${Number(time.toPrecision(3))} ms`;

/** Sets our time beside the fastest peer's. A peer that could not run gives the reason in place of a time. */
export function versus(
  work: string,
  ours: number,
  peers: Readonly<Record<string, number | string>>,
  factor?: number,
): Row {
  const fastest = Math.min(...Object.values(peers).filter((time) => typeof time === 'number'));
  const times = Object.entries({ EvalMesh: ours, ...peers }).map(
    ([name, time]) => `${name} ${typeof time === 'number' ? milliseconds(time) : time}`,
  );
  if (fastest === Infinity) return { work, result: times.join(', ') };
  const result = `${times.join(', ')}: ${(fastest / ours).toFixed(1)}×`;
  return factor ? { work, result, target: `${factor}×`, met: fastest / ours >= factor } : { work, result };
}
