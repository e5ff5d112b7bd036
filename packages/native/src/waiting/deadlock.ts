import { HeddleError } from '../support/errors.ts';
import { selfId } from '../threads/self.ts';
import { slotOf } from '../threads/table.ts';
import { nameOf } from '../threads/thread-info.ts';
import { type Blocked, describeBlocked, haveLookedTwice, readBlocked } from './record.ts';

/**
 * Looks for a cycle through this thread, once in each slice of a wait.
 *
 * Records are read one at a time and may be stale, so a cycle at first sight is only a suspect. It is certain once every
 * thread in it has stayed in the same episode and ticked twice. The second tick stands for a look at the lock that began
 * after all of them were seen blocked, and found it held by the next thread, which can release nothing while it is.
 */
export class DeadlockWatch {
  #suspect: Blocked[] | undefined;

  check(): void {
    const before = this.#suspect ?? [];
    const now = before.map(({ id }) => blockedRecord(id));
    if (before.length === 0 || before.some(({ episode }, i) => now[i]?.episode !== episode)) {
      this.#suspect = findCycle();
    } else if (haveLookedTwice(before, now as Blocked[])) {
      throw deadlock(before);
    }
  }
}

function blockedRecord(id: number): Blocked | undefined {
  const slot = slotOf(id);
  const blocked = slot < 0 ? undefined : readBlocked(slot);
  return blocked?.id === id && blocked.canCloseCycle ? blocked : undefined;
}

/** The shortest cycle of waits that starts at this thread. */
function findCycle(): Blocked[] | undefined {
  const reached = new Map<number, Blocked[]>([[selfId, []]]);
  for (const [id, before] of reached) {
    const blocked = blockedRecord(id);
    if (!blocked) continue;
    const path = [...before, blocked];
    if (blocked.blockers.includes(selfId)) return path;
    for (const next of blocked.blockers) if (!reached.has(next)) reached.set(next, path);
  }
  return undefined;
}

function deadlock(cycle: Blocked[]): HeddleError {
  const lines = cycle.map((blocked, i) => describeBlocked(blocked, nameOf(cycle[(i + 1) % cycle.length]!.id)));
  return new HeddleError(
    'ERR_DEADLOCK',
    `Deadlock:\n${lines.join('')}Take locks in the same order in every thread, and hold none across a join.`,
  );
}
