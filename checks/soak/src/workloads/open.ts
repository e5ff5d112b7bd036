// Each kill has a fresh set of names, in several folders, since a process sweeps a folder when it first uses it. Parties
// open maps at random, so the victim is the last process of some. The others open those while it dies, and afterwards.
// The first to use a map writes a generation number in it. All who have a name must see the same one, and never that
// of a map whose last process had ended. A half-made map would fail at its first use.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SharedMap } from '@heddle/map';
import { nap } from '../nap.ts';
import type { Party, Workload } from '../workload.ts';

const PARTIES = 3;
const SLOTS = [...Array(PARTIES).keys()];
const NAMES = [...Array(32).keys()];
const FOLDERS = 8;
/** The most that a party opens before the kill, so that some are left to the victim alone. */
const QUOTA = 16;

// The books have a record for each name of the last few kills. It starts with the generation that each slot sees.
const OPENING = -1;
/** The generation whose last process has ended. */
const ENDED = PARTIES;
const RECORD_SIZE = PARTIES + 1;
const KILLS_KEPT = 4;
const recordOf = (kill: number, name: number): number => ((kill % KILLS_KEPT) * NAMES.length + name) * RECORD_SIZE;
const LAST_GENERATION = KILLS_KEPT * NAMES.length * RECORD_SIZE;

/** The names that a party may open next. */
function candidates({ books, control, slot }: Party, kill: number): number[] {
  const field = (name: number, index: number): number => Atomics.load(books, recordOf(kill, name) + index);
  const unopened = NAMES.filter((name) => field(name, slot) === 0);
  const victim = SLOTS.find((other) => control.isDoomed(other));
  if (victim === undefined || victim === slot) {
    return control.isRushing && NAMES.length - unopened.length < QUOTA ? unopened : [];
  }
  // The odd names are kept for after its end.
  return unopened.filter((name) => field(name, ENDED) !== 0 || (name % 2 === 0 && field(name, victim) !== 0));
}

function openAndCheck(root: string, party: Party, kill: number, name: number): void {
  const { books, control, slot } = party;
  const record = recordOf(kill, name);
  const directory = join(root, `${kill}`, `${(name + (party.sabotage ? slot : 0)) % FOLDERS}`);
  Atomics.store(books, record + slot, OPENING);
  party.enter('opening');
  const map = SharedMap.open<string, number>(`${name}`, { directory, maxBytes: 2 ** 16 });
  party.enter('holding');
  const generation = map.update('generation', (old) => old ?? Atomics.add(books, LAST_GENERATION, 1) + 1)!;
  party.enter('elsewhere');
  Atomics.store(books, record + slot, generation);

  if (generation === Atomics.load(books, record + ENDED)) throw new Error(`The books are out: map ${name} is stale`);
  for (const other of SLOTS) {
    const theirs = Atomics.load(books, record + other);
    if (theirs <= 0 || theirs === generation || control.isDoomed(other)) continue;
    throw new Error(`The books are out: parties ${slot} and ${other} have two maps under the name ${name}`);
  }
}

export default {
  parties: PARTIES,
  burst: Infinity,
  open: ({ directory }) => directory,

  start: (root, party) => () => {
    const kill = party.control.kills;
    const names = candidates(party, kill);
    if (names.length > 0) openAndCheck(root, party, kill, names[party.random(names.length)]!);
    else nap(0.5);
  },

  afterKill(root, { books, control: { kills } }, victim) {
    for (const name of NAMES) {
      const record = recordOf(kills, name);
      const generation = Atomics.exchange(books, record + victim, 0);
      const wasLast = generation > 0 && SLOTS.every((slot) => Atomics.load(books, record + slot) === 0);
      if (wasLast) Atomics.store(books, record + ENDED, generation);
    }
    const next = recordOf(kills + 1, 0);
    books.fill(0, next, next + NAMES.length * RECORD_SIZE);
    try {
      rmSync(join(root, `${kills - 2}`), { recursive: true });
    } catch {
      // It is too early, or Windows keeps the files that are mapped.
    }
  },
} satisfies Workload<string>;
