import assert from 'node:assert/strict';
import type { Sample, Task } from '../row.ts';
import { costOf, measure } from './measure.ts';
import { randomNumbers } from './random.ts';

/** What `Bytes` and `Buffer` have in common. */
interface Run<Self = unknown> {
  readonly length: number;
  at(index: number): number | undefined;
  equals(other: Self): boolean;
}

interface BytesKit<R = Run> {
  copy(content: Uint8Array): R;
  compare(a: R, b: R): number;
  slice(run: R, start: number, end: number): R;
}

const kit = <R extends Run<R>>(definition: BytesKit<R>): BytesKit => definition;

const kits: Record<string, () => Promise<BytesKit>> = {
  async heddle() {
    const { Bytes } = await import('@heddle/bytes');
    return kit({
      copy: (content) => Bytes.from(content),
      compare: Bytes.compare,
      slice: (run, a, b) => run.slice(a, b),
    });
  },

  async buffer() {
    const copy = (content: Uint8Array): Buffer => Buffer.from(content);
    return kit<Buffer>({ copy, compare: Buffer.compare, slice: (run, a, b) => run.subarray(a, b) });
  },
};

/** The rounds alternate between two inputs, so that the compiler cannot lift a call out of its loop. */
const INPUTS = 2;
const LAST_BYTE = 0xff;

/** Random bytes. The last occurs nowhere else, so every comparison goes to the end. */
function contentOf(size: number, seed: number): Uint8Array {
  const random = randomNumbers(seed);
  return Uint8Array.from({ length: size }, (_, i) => (i === size - 1 ? LAST_BYTE : Math.floor(random() * LAST_BYTE)));
}

/** Each gives a function that does the operation on one input, and tells whether the answer was right. */
function operationsOn(bytes: BytesKit, size: number): Record<string, (input: number) => boolean> {
  const contents = Array.from({ length: INPUTS }, (_, i) => contentOf(size, i + 1));
  const runs = contents.map(bytes.copy);
  const twins = contents.map(bytes.copy);
  const lessers = contents.map((content) => bytes.copy(content.with(-1, 0)));
  assert.equal(bytes.slice(runs[0]!, 1, size - 1).at(0), contents[0]![1]);
  // A slice that is kept must really be made.
  const kept = runs.slice();
  return {
    equals: (i) => runs[i]!.equals(twins[i]!),
    compare: (i) => bytes.compare(runs[i]!, lessers[i]!) === 1,
    slice(i) {
      kept[i] = bytes.slice(runs[i]!, 1, size - 1);
      return kept[i].length === size - 2;
    },
  };
}

export async function repeat(task: Task): Promise<Sample> {
  const operation = operationsOn(await kits[task.kit]!(), task.size)[task.operation]!;
  const round = (count: number): void => {
    let right = 0;
    for (let i = 0; i < count; i++) if (operation(i % INPUTS)) right++;
    assert.equal(right, count, `${task.operation} gave a wrong answer`);
  };
  return measure(task, 1, (count) => costOf(() => round(count)));
}
