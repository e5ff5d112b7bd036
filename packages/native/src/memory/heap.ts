import { assemble, createMemory, loadAddon } from '#system';
import type { Addon, Loaded } from '../platform/addon.ts';
import type { Memory } from '../platform/memory.ts';
import { countCores, node, ownNice, scope, workers } from '../platform/node.ts';
import { BASE_NICE, CORES, HEAP_ID, HEAP_LAYOUT, HEAP_SIZE, LAYOUT, NAMES, ROOTED, SWITCHES } from './layout.ts';

function globalValue<T>(name: string, create: () => T): T {
  const key = Symbol.for(name);
  if (!(key in scope)) Object.defineProperty(scope, key, { value: create() });
  return (scope as Record<symbol, unknown>)[key] as T;
}

/** The value that every copy of Heddle of this `LAYOUT` in this thread finds under `name`. */
export const threadLocal = <T>(name: string, create: () => T): T => globalValue(`heddle.${name}.v${LAYOUT}`, create);

/** The same for a value that goes with the heap. Every release that shares the heap finds it, so its shape is fixed. */
export const heapLocal = <T>(name: string, create: () => T): T => globalValue(`heddle.${name}.v${HEAP_LAYOUT}`, create);

/** What a thread passes to the workers that it starts. */
interface Inherited {
  memory: Memory;
  addonFile: string | undefined;
  /** The WebAssembly module of atomic operations. Assembling it again would slow the start of every thread. */
  wasmCode: Uint8Array | undefined;
  parent: number;
}

const INHERITED = `heddle.v${HEAP_LAYOUT}`;

export const randomWord = (): number => (Math.random() * 2 ** 32) | 1;

function createHeap(): Memory {
  const rooted = workers?.isMainThread === true;
  const created = createMemory(4 * (node ? HEAP_SIZE : NAMES));
  const view = new Int32Array(created.buffer);
  // The `threadId` keeps heaps apart even where `Math.random` is seeded or faked.
  view.set([randomWord(), randomWord() + (workers?.threadId ?? 0)], HEAP_ID);
  view[ROOTED] = Number(rooted);
  view[BASE_NICE] = ownNice();
  view[CORES] = countCores();
  return created;
}

const state = heapLocal('heap', (): Omit<Inherited, 'addonFile'> & { loaded: Loaded } => {
  const inherited = workers?.getEnvironmentData(INHERITED) as Inherited | undefined;
  return {
    memory: inherited?.memory ?? createHeap(),
    loaded: loadAddon(inherited?.addonFile),
    wasmCode: node && (inherited?.wasmCode ?? assemble()),
    parent: inherited?.parent ?? 0,
  };
});

export const memory: Memory = state.memory;
export const wasmCode: Uint8Array | undefined = node && state.wasmCode;
export const heapView: Int32Array = new Int32Array(memory.buffer);
export const rooted: boolean = node !== undefined && heapView[ROOTED] === 1;
export const isExtended: boolean = heapView.length >= HEAP_SIZE;
export const addon: Addon | undefined = node && state.loaded.addon;

/** The id of the nearest thread above this one that has Heddle, or 0. */
export const parentId: number = state.parent;

/** How this thread parks: in the kernel through the addon, or with `Atomics.wait`. */
export const backend: 'futex' | 'atomics' = addon ? 'futex' : 'atomics';

/** Why `backend` is `'atomics'`, in words for a person; `undefined` when it is `'futex'`. */
export const fallbackReason: string | undefined = state.loaded.reason;

export function passToWorkers(parent: number): void {
  workers?.setEnvironmentData(INHERITED, {
    memory,
    addonFile: state.loaded.file,
    wasmCode,
    parent,
  } satisfies Inherited);
}

export const NO_SLICES = 1;
export const NO_PROCFS = 2;

/** For tests: switches safety nets off in the whole process, so that they hide no fault. 0 puts them back. */
export function switchOff(nets: number): void {
  Atomics.store(heapView, SWITCHES, nets);
}

export const isOff = (net: number): boolean => (heapView[SWITCHES]! & net) !== 0;
