// `fetch`. A lock on the key keeps threads apart, and within a thread all callers share one `Load`.
import { type AsyncWaitOptions, HeddleError } from '@heddle/native';
import { keepAlive, node, show, threadLocal, Wait } from '@heddle/native/internal';
import type { CacheCore } from './core.ts';
import { sought } from './key.ts';
import { decodeLoaded, Load, type Loaded, type Request } from './load.ts';

export interface Call extends Request, AsyncWaitOptions {
  readonly onError: ((error: unknown, key: never) => void) | undefined;
}

/** A load that is under way in this thread. */
interface Flight {
  readonly load: Load;
  readonly result: Promise<Loaded>;
  /** Ends its wait for the lock. */
  readonly abandon: AbortController;
  callers: number;
}

/** By the cache's identity and the key, so that every object for one cache shares them. */
const flights = threadLocal('cache-flights', () => new Map<string, Flight>());

export async function fetch(core: CacheCore, call: Call): Promise<unknown> {
  const { lookup, memory } = core;
  const entry = lookup.find(call.key, true);
  const isFresh = entry !== 0 && memory.isLive(lookup.expiresAt);
  const isUsable =
    isFresh || (entry !== 0 && memory.now() < Math.min(lookup.discardAt, lookup.expiresAt + call.staleFor));
  core.count(isUsable ? entry : 0);
  if (!isUsable) return decodeLoaded(core, await awaitLoad(core, call));
  const value = lookup.takeValue();
  if (!isFresh) refresh(core, call);
  return value;
}

const idOf = (core: CacheCore, key: unknown): string => `${core.identity} ${sought.idOf(key)}`;

function launch(id: string, load: Load): Flight {
  const abandon = new AbortController();
  const result = load.run(abandon.signal).finally(() => flights.get(id) === flight && flights.delete(id));
  const flight = { load, result, abandon, callers: 0 };
  flights.set(id, flight);
  return flight;
}

/** Loads anew in the background, unless any thread is doing so. */
function refresh(core: CacheCore, call: Call): void {
  const id = idOf(core, call.key);
  if (flights.has(id)) return;
  const load = new Load(core, call);
  if (!load.tryLock()) return;
  launch(id, load).result.catch((error) => {
    if (call.onError) return call.onError(error, call.key as never);
    const message = `Could not load ${show(call.key)} anew for ${core.region.label}, which keeps the stale value: ${(error as Error)?.message ?? show(error)}`;
    if (node) node.emitWarning(message, { code: 'HEDDLE_REFRESH_FAILED' });
    else console.warn(message);
  });
}

function awaitLoad(core: CacheCore, call: Call): Promise<Loaded> {
  const id = idOf(core, call.key);
  const current = flights.get(id);
  // A load that began before the key was changed has nothing for a caller who came after. The new one queues behind it.
  const flight = current && !current.load.isOvertaken ? current : launch(id, new Load(core, call));
  flight.callers++;
  if (call.timeout === undefined && !call.signal) return flight.result;

  return new Promise((resolve, reject) => {
    const wait = new Wait(core.region, call);
    const letGo = wait.timeout < Infinity ? keepAlive() : undefined;
    let isOver = false;
    const finish = (): void => {
      if (isOver) return;
      isOver = true;
      unwatch();
      letGo?.();
    };
    const unwatch = wait.watch(() => {
      finish();
      reject(call.signal?.aborted ? call.signal.reason : timedOut(core, call));
      leave(id, flight);
    });
    flight.result.then(resolve, reject).then(finish);
  });
}

/** A load that has begun goes on. One that is still waiting for its lock is not needed once its last caller has left. */
function leave(id: string, flight: Flight): void {
  if (--flight.callers > 0 || !flight.load.isWaiting) return;
  if (flights.get(id) === flight) flights.delete(id);
  flight.abandon.abort();
}

const timedOut = (core: CacheCore, { key, timeout }: Call): HeddleError =>
  new HeddleError(
    'ERR_TIMEOUT',
    `Timed out: fetch() waited ${timeout} ms for ${show(key)} of ${core.region.label} to load. Try again, or allow a longer timeout.`,
  );
