// Parties take from one permit to all of them. A permit that is doubled shows in the books, and one that is lost is a hang.
import { Semaphore } from '@heddle/semaphore';
import type { Workload } from '../workload.ts';

const PARTIES = 3;
const PERMITS = 4;

/** The permits that each slot holds, in a byte each, so that one read gives them all. */
const HELD = 0;

export default {
  parties: PARTIES,
  create: () => new Semaphore(PERMITS),
  open: (options) => Semaphore.open('permits', PERMITS, options),

  start(semaphore, party) {
    const { books, control, slot } = party;
    function use(permits: number): void {
      Atomics.add(books, HELD, permits << (8 * slot));
      party.hold();
      const held = Atomics.load(books, HELD);
      let total = 0;
      for (let other = 0; other < PARTIES; other++) if (!control.isDoomed(other)) total += (held >> (8 * other)) & 0xff;
      if (total > PERMITS) throw new Error(`The books are out: ${total} of ${PERMITS} permits are held`);
      Atomics.sub(books, HELD, permits << (8 * slot));
      party.enter('elsewhere');
    }
    return () => {
      const permits = 1 + party.random(PERMITS);
      const options = { permits: party.sabotage ? 1 : permits };
      return party.either(
        () => semaphore.withPermit(() => use(permits), options),
        () => semaphore.withPermitAsync(() => use(permits), options),
      );
    };
  },

  afterKill: (_, { books }, slot) => void Atomics.and(books, HELD, ~(0xff << (8 * slot))),

  finish(semaphore, _, timeout) {
    semaphore.acquire({ permits: PERMITS, timeout });
    if (semaphore.tryAcquire()) throw new Error('The books are out: there is a permit too many');
  },
} satisfies Workload<Semaphore>;
