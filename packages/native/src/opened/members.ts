// The threads, of any process, that have one opened object. Each holds an exclusive lock on the byte of its id for life.
import { HEAP_ID, IDS, MAX_THREADS, OCCUPANTS } from '../memory/layout.ts';
import { heap, type Words } from '../memory/words.ts';
import { node, workers } from '../platform/node.ts';
import { HeddleError } from '../support/errors.ts';
import type { ThreadInfo } from '../support/thread-info.ts';
import { findIn } from '../threads/table.ts';
import { infoOf } from '../threads/thread-info.ts';
import type { MemoryFile } from './file.ts';
import { IN_USE } from './protocol.ts';

/** The id of the newest member. Ids are taken in turn, so one comes round again only after 268 million others. */
const LAST_ID = 0;
/** Lower numbers are the bytes of the protocol. */
const FIRST_ID = IN_USE + 1;
const END_OF_IDS = 2 ** 28;

/** An entry for each id, modulo `MAX_THREADS`. It outlasts its member, so that an error can say who has died. */
const ENTRIES = 4;
const ID = 0;
const PID = 1;
const THREAD_ID = 2;
/** A random word of the member's heap, which tells its process from another with the same id. */
const HEAP = 3;
const ENTRY_SIZE = 4;

export const MEMBERS_BYTES: number = 4 * (ENTRIES + MAX_THREADS * ENTRY_SIZE);

const entryOf = (id: number): number => ENTRIES + (id % MAX_THREADS) * ENTRY_SIZE;

export class Members {
  /** This thread's id. */
  readonly self: number;
  readonly #file: MemoryFile;
  readonly #table: Words;

  /** Makes this thread a member. It must hold the file's gate. */
  constructor(file: MemoryFile, table: Words) {
    this.#file = file;
    this.#table = table;
    this.self = this.#takeId();
    const entry = entryOf(this.self);
    table.store(entry + ID, 0);
    table.store(entry + PID, node!.pid);
    table.store(entry + THREAD_ID, workers!.threadId);
    table.store(entry + HEAP, heap.get(HEAP_ID));
    table.store(entry + ID, this.self);
  }

  hasEnded(id: number): boolean {
    // The kernel reports only the locks of others.
    return id !== this.self && (id < FIRST_ID || this.#file.isVacant(id));
  }

  infoOf(id: number): ThreadInfo | undefined {
    const [threadId, pid] = [THREAD_ID, PID].map((field) => this.#table.load(entryOf(id) + field));
    if (this.#table.load(entryOf(id) + ID) !== id) return undefined;
    const inProcess = this.idInProcess(id);
    return { id: threadId!, name: inProcess ? infoOf(inProcess)?.name : undefined, pid: pid! };
  }

  idInProcess(id: number): number {
    const field = (index: number): number => this.#table.load(entryOf(id) + index);
    if (field(PID) !== node!.pid || field(HEAP) !== heap.get(HEAP_ID)) return 0;
    const slot = findIn(OCCUPANTS, field(THREAD_ID) + 1);
    return slot >= 0 && field(ID) === id ? Math.max(0, heap.load(IDS + slot)) : 0;
  }

  #takeId(): number {
    const table = this.#table;
    for (let tries = 0; tries < MAX_THREADS; tries++) {
      const id = Math.max(FIRST_ID, (table.load(LAST_ID) + 1) % END_OF_IDS);
      table.store(LAST_ID, id);
      const previous = table.load(entryOf(id) + ID);
      if ((previous === 0 || this.#file.isVacant(previous)) && this.#file.tryLock(id, false)) return id;
    }
    const problem = `${MAX_THREADS} live threads can have ${this.#file.label}, in all processes together.`;
    throw new HeddleError('ERR_THREAD_AGAIN', `${problem} Let some end first.`);
  }
}
