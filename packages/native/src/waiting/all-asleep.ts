import { rooted } from '../memory/heap.ts';
import { IDS, MAX_THREADS, OCCUPANTS } from '../memory/layout.ts';
import { heap } from '../memory/words.ts';
import { monotonicTime } from '../platform/clock.ts';
import { node, workers } from '../platform/node.ts';
import { HeddleError } from '../support/errors.ts';
import { isCensusComplete } from '../threads/census.ts';
import { hasEnded } from '../threads/liveness.ts';
import { nameOf } from '../threads/thread-info.ts';
import { hangDiagnostics } from './diagnostics.ts';
import { type Blocked, describeBlocked, haveLookedTwice, readBlocked } from './record.ts';

/** The milliseconds for which all must stay asleep. It is longer than any reservation of a lock, which is the one thing that time alone can end. */
const STILL_FOR = 1000;

/** Other runtimes number their workers in ways of their own. */
const canJudge = rooted && workers?.isMainThread === true && !(node!.versions.bun ?? node!.versions.deno);

/**
 * Looks, once in each slice of a wait of the main thread's, whether every thread of the process is in a blocking wait
 * with no timeout. The reasoning is that of `DeadlockWatch`: once all have looked again since all were seen blocked,
 * none is about to wake, and nobody is left to wake them.
 */
export class AllAsleepWatch {
  #suspect: Blocked[] | undefined;
  #since = 0;
  /** The suspect as it was once every worker had been accounted for. */
  #counted: Blocked[] | undefined;

  check(): void {
    if (!canJudge) return;
    const before = this.#suspect;
    const now = allBlocked();
    if (!before || !isUnchanged(before, now)) {
      this.#suspect = now;
      this.#since = monotonicTime();
    } else if (monotonicTime() - this.#since >= STILL_FOR && haveLookedTwice(before, now!)) {
      // A worker may have woken somebody, or entered the table, just before it was counted. So it takes one more round.
      if (this.#counted === before) throw allAsleep(now!);
      if (!isCensusComplete()) return;
      this.#suspect = this.#counted = allBlocked();
      if (!isUnchanged(before, this.#suspect)) this.#suspect = undefined;
    }
  }
}

/** The wait of every live thread, unless one of them may yet act. */
function allBlocked(): Blocked[] | undefined {
  const found: Blocked[] = [];
  for (let slot = 0; slot < MAX_THREADS; slot++) {
    if (heap.load(OCCUPANTS + slot) === 0) continue;
    const id = heap.load(IDS + slot);
    if (id > 0 && hasEnded(id)) continue;
    const blocked = readBlocked(slot);
    if (!blocked?.canDeadlock) return undefined;
    found.push(blocked);
  }
  return found;
}

const isUnchanged = (before: Blocked[], now: Blocked[] | undefined): boolean =>
  now?.length === before.length &&
  before.every(({ id, episode }, i) => now[i]!.id === id && now[i]!.episode === episode);

function allAsleep(all: Blocked[]): HeddleError {
  const lines = all.map((blocked) => describeBlocked(blocked, blocked.blockers.map(nameOf).join(' and ')));
  const diagnostics = [...hangDiagnostics].flatMap((find) => find());
  return new HeddleError(
    'ERR_DEADLOCK',
    `Deadlock: every thread is waiting, so none is left to wake another.\n${lines.join('')}${diagnostics.join('')}` +
      'Signal, push or close in a finally block, so that a thread which fails still wakes the others.',
  );
}
