// A bank whose accounts lie in a map, among receipts of many sizes that come and go. Each move is a transaction.
import { SharedMap } from '@heddle/map';
import { ACCOUNTS, checkBalance } from '../bank/accounts.ts';
import { checkWhole, payload } from '../payload.ts';
import type { Workload } from '../workload.ts';

/** Balances, which start at 0, and between them receipts. */
type Bank = SharedMap<number, number | string>;

/** The keys from one account to the next. So the accounts lie in different leaves. */
const SPACING = 40;
const maxBytes = 2 ** 21;

const create = (): Bank => new SharedMap(null, { name: 'books', maxBytes });

function audit(map: Bank): void {
  let total = 0;
  for (const [, value] of map.toJSON()) {
    if (typeof value === 'number') total += value;
    else checkWhole(value);
  }
  checkBalance(total);
}

/** How many of these fit. One key stays throughout, since a map that is emptied starts afresh, whatever it had lost. */
function roomIn(map: Bank, value: number | string): number {
  map.set(-1, 0);
  for (const [key] of map.range({ gt: -1 })) map.delete(key);
  try {
    for (;;) map.set(map.size, value);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MAP_FULL') throw error;
    return map.size;
  }
}

export default {
  create,
  open: (options) => SharedMap.open('books', { maxBytes, ...options }),

  start(map, party) {
    const { random } = party;
    const anyReceipt = (): number => SPACING * random(ACCOUNTS) + 1 + random(SPACING - 1);
    // The phase of holding lasts through the commit.
    function move(): void {
      party.enter('holding');
      const amount = 1 + random(100);
      map.add(SPACING * random(ACCOUNTS), -amount);
      map.delete(anyReceipt());
      party.hold();
      map.update(anyReceipt(), () => payload(random, 13));
      map.add(SPACING * random(ACCOUNTS), amount);
    }
    return () => {
      // It reads every receipt too, so it is rare enough that most kills fall on a move.
      if (random(256) === 0) audit(map);
      if (party.sabotage) return move();
      return party.either(
        () => map.transaction(move),
        () => map.transactionAsync(move),
      );
    };
  },

  finish(map, _, timeout) {
    map.transaction(() => audit(map), { timeout });
    const [room, wanted] = [map, create()].map((map) => [0, 'two blocks'.repeat(6)].map((value) => roomIn(map, value)));
    if (`${room}` !== `${wanted}`) throw new Error(`The map has room for ${room} entries, and a new one for ${wanted}`);
  },
} satisfies Workload<Bank>;
