// Parties go round a barrier in step. Nobody may pass before all have come, and a round has one leader unless it is killed.
import { setTimeout } from 'node:timers/promises';
import { Barrier } from '@heddle/barrier';
import type { Workload } from '../workload.ts';

const PARTIES = 3;

/** The rounds that are over. */
const ROUNDS = 0;
/** The last round that had a leader. Rounds count from 1. */
const LED = 1;
const LEADERLESS = 2;
/** For each slot, the last round that it has come to. */
const ARRIVED = 3;

export default {
  parties: PARTIES,
  needsAll: true,
  create: () => new Barrier(PARTIES),
  open: (options) => Barrier.open('rounds', PARTIES, options),

  start(barrier, party) {
    const { books, control, slot } = party;
    let isReplacement = Atomics.load(books, ARRIVED + slot) > 0;

    function lead(round: number): void {
      const skipped = round - Atomics.exchange(books, LED, round) - 1;
      if (skipped < 0) throw new Error(`The books are out: round ${round} has two leaders`);
      const leaderless = Atomics.add(books, LEADERLESS, skipped) + skipped;
      if (leaderless > control.kills + 1) throw new Error(`The books are out: ${leaderless} rounds had no leader`);
    }

    return async () => {
      // The dead party may have filled a round. Once the others wait again, they have counted it.
      while (isReplacement && barrier.waiting < PARTIES - 1) await setTimeout(1);
      isReplacement = false;

      const round = Atomics.load(books, ROUNDS) + 1;
      Atomics.store(books, ARRIVED + slot, round);
      const skips = party.sabotage && control.kills > 0;
      const isLeader = await party.either(
        () => !skips && barrier.wait(),
        () => barrier.waitAsync(),
      );
      party.enter('elsewhere');
      for (let other = 0; other < PARTIES; other++) {
        if (Atomics.load(books, ARRIVED + other) >= round) continue;
        throw new Error(`The books are out: party ${slot} passed round ${round} before party ${other} came`);
      }
      if (isLeader) lead(round);
      Atomics.compareExchange(books, ROUNDS, round - 1, round);
    };
  },
} satisfies Workload<Barrier>;
