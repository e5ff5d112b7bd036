// Shared objects that have contents before the first step.
import { Bytes } from '@heddle/bytes';
import { HashedKey } from '@heddle/common/hashed-key';
import type { Machine, Operation } from '../thread/operation.ts';

/** Far above every object: the word that is 1 once the contents are in place. */
const IS_PREPARED = 2_000_000;

/** Runs `make` with no other thread about, on memory of its own. Gives that memory too. */
function alone<Shared>(make: () => Shared): { shared: Shared; image: Map<number, number> } {
  const image = new Map<number, number>();
  const { run } = host;
  const { perform } = run;
  run.perform = (operation: Operation): number => {
    if (!('at' in operation && ['load', 'store', 'add', 'cas'].includes(operation.kind))) {
      throw new Error(`A scenario cannot use "${operation.kind}" while it is being prepared.`);
    }
    const old = image.get(operation.at) ?? 0;
    if (operation.kind === 'cas' && old !== operation.expected) return 0;
    if ('value' in operation) image.set(operation.at, operation.value + (operation.kind === 'add' ? old : 0));
    return operation.kind === 'cas' ? 1 : old;
  };
  try {
    return { shared: make(), image };
  } finally {
    run.perform = perform;
    for (const reset of host.resets) reset();
  }
}

/** A scenario's `share`, for which all that `make` does is one step. Each thread makes its objects once, for all replays. */
export function prepared<Shared>(make: () => Shared): () => Shared {
  let made: ReturnType<typeof alone<Shared>> | undefined;
  function run(machine: Machine): number {
    if (machine.get(IS_PREPARED) === 0) for (const [at, value] of made!.image) machine.set(at, value);
    machine.set(IS_PREPARED, 1);
    return 0;
  }
  return () => {
    made ??= alone(make);
    host.run.perform({ kind: 'atomic', name: 'prepare', run });
    return made.shared;
  };
}

/** Numbers that share a bucket in any table of up to 16, if that count is a power of two. The model's seeds are 0. */
export function collidingKeys(count: number, bucket = 0): number[] {
  const hashed = new HashedKey(Bytes);
  const keys: number[] = [];
  for (let key = 0; keys.length < count; key++)
    if ((hashed.encode(key).hash(0, 0) >>> 1) % 16 === bucket) keys.push(key);
  return keys;
}
