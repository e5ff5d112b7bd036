import { availableParallelism } from 'node:os';
import type { Sample, Task } from '../row.ts';

/** Nanoseconds of wall time and of processor time. */
export interface Cost {
  wall: number;
  cpu: number;
}

/** The length of a measured round, in nanoseconds. */
const ROUND = 150e6;
/**
 * The least time before a sample. A round that is long only because the code is cold does not end it. On one core the
 * compiler takes turns with the code that it compiles, and needs longer.
 */
const WARM_UP = availableParallelism() > 1 ? 500e6 : 1500e6;
const SMOKE_COUNT = 3;
const SMOKE_SIZE = 1000;

/** Nanoseconds, on one clock for all threads. */
export const now = (): number => Number(process.hrtime.bigint());

/** The size that a task is really to use. */
export const sizeOf = ({ size, smoke }: Task): number => (smoke ? Math.min(size, SMOKE_SIZE) : size);

export async function costOf(action: () => unknown): Promise<Cost> {
  const usage = process.cpuUsage();
  const start = now();
  await action();
  const wall = now() - start;
  const { user, system } = process.cpuUsage(usage);
  return { wall, cpu: (user + system) * 1000 };
}

export const perOperation = ({ wall, cpu }: Cost, operations: number): Sample => ({
  value: wall / operations,
  cpu: cpu / operations,
});

/**
 * Measures `round(count)`, which repeats some work `count` times; each repeat is `operations` operations. Rounds of
 * growing length warm the code up and find a count that fills the time. The sample is the second long round running,
 * since the first may have been long only by accident.
 */
export async function measure(
  { smoke }: Task,
  operations: number,
  round: (count: number) => Promise<Cost>,
): Promise<Sample> {
  if (smoke) return perOperation(await round(SMOKE_COUNT), SMOKE_COUNT * operations);

  const warmAt = now() + WARM_UP;
  let count = 1;
  let cost = await round(count);
  // Beside a repeat this long, warming up is lost in the noise.
  if (cost.wall >= 8 * ROUND) return perOperation(cost, operations);
  for (;;) {
    const isWarm = cost.wall >= ROUND / 3;
    count = Math.ceil(count * (isWarm ? ROUND / cost.wall : Math.min(ROUND / 2 / cost.wall, 8)));
    const isSample = isWarm && now() >= warmAt;
    cost = await round(count);
    if (isSample && cost.wall >= ROUND / 3) return perOperation(cost, count * operations);
  }
}

/** As `measure`, for work that this thread does in a plain loop. */
export const measureLoop = (task: Task, operations: number, once: () => unknown): Promise<Sample> =>
  measure(task, operations, (count) =>
    costOf(async () => {
      for (let i = 0; i < count; i++) await once();
    }),
  );

/** Bytes of JavaScript heap and of buffers. */
export function heapBytes(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** How much `gauge` rises for each of the `size` items that `build` makes. `check` keeps them alive until then. */
export async function footprintOf<T>(
  gauge: () => number,
  size: number,
  build: () => T,
  check: (built: T) => void,
): Promise<Sample> {
  const settled = async (): Promise<number> => {
    // Buffers and pages are given back some time after the collection that frees them.
    for (let i = 0; i < 3; i++) {
      gc!();
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    return gauge();
  };
  const before = await settled();
  const built = build();
  const after = await settled();
  check(built);
  return { value: (after - before) / size };
}
