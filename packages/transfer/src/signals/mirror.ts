// An `AbortSignal` in the thread that sends it, and its mirror in each thread that receives it.
import { keepAlive, node, onAbort, threadLocal } from '@heddle/native/internal';
import { ABORTED, AbortCell, LIVE } from './cell.ts';

/** A signal has one cell, however often it is sent. A mirror has its original's, so it can be passed on. */
const cells = /* @__PURE__ */ threadLocal('abort-cells', () => new WeakMap<AbortSignal, AbortCell>());
const collected = /* @__PURE__ */ new FinalizationRegistry<AbortCell>((cell) => cell.drop());

export function cellOf(signal: AbortSignal): AbortCell {
  let cell = cells.get(signal);
  if (cell) return cell;
  cell = new AbortCell();
  cells.set(signal, cell);
  if (signal.aborted) {
    cell.abort(signal.reason);
  } else {
    onAbort(signal, () => cells.get(signal)!.abort(signal.reason));
    collected.register(signal, cell);
  }
  return cell;
}

interface Mirror {
  readonly signal: AbortSignal;
  /** Set once it keeps the thread alive. */
  letGo?: () => void;
}

/** By the id of their cell. A thread has one for each signal, until the original aborts or is collected. */
const mirrors = new Map<string, Mirror>();

export function mirrorOf(id: string, buffer: SharedArrayBuffer): AbortSignal {
  const known = mirrors.get(id);
  if (known) return known.signal;

  const cell = new AbortCell(id, buffer);
  const controller = new AbortController();
  const { signal } = controller;
  let hasHeard = false;
  const inherited = (key: string): unknown => Reflect.get(AbortSignal.prototype, key, signal);
  /** Also brings the signal up to date, since a thread that never yields hears of nothing in any other way. */
  function hasAborted(): boolean {
    if (cell.state !== ABORTED) return false;
    if (!hasHeard) {
      hasHeard = true;
      controller.abort(reasonIn(cell));
    }
    // Deno's `abort` asks this very getter, and does nothing if it is true already.
    return inherited('aborted') as boolean;
  }
  Object.defineProperties(signal, {
    aborted: { get: hasAborted },
    reason: { get: () => (hasAborted() ? inherited('reason') : undefined) },
    throwIfAborted: {
      value() {
        if (hasAborted()) throw inherited('reason');
      },
    },
  });
  cells.set(signal, cell);
  if (hasAborted() || cell.state !== LIVE) return signal;

  const mirror: Mirror = { signal };
  mirrors.set(id, mirror);
  watchForIdleLoop();
  void cell.ended().then(() => {
    mirrors.delete(id);
    mirror.letGo?.();
    hasAborted();
  });
  return signal;
}

/** The signal must abort even if a `decode` in its reason throws. */
function reasonIn(cell: AbortCell): unknown {
  try {
    return cell.reason;
  } catch (error) {
    return error;
  }
}

let isWatching = false;

/** A task that waits for nothing but its signal leaves the event loop empty, which would end the thread. */
function watchForIdleLoop(): void {
  if (isWatching || !node || node.getBuiltinModule('node:worker_threads').isMainThread) return;
  isWatching = true;
  const { getEventListeners } = node.getBuiltinModule('node:events');
  node.prependListener('beforeExit', () => {
    for (const mirror of mirrors.values()) {
      if (getEventListeners(mirror.signal, 'abort').length > 0) mirror.letGo ??= keepAlive();
    }
  });
}
