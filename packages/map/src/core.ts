// Who may read and write a map, and when.
import type { AsyncWaitOptions, HeddleError, WaitOptions } from '@heddle/native';
import {
  check,
  Footprint,
  guards,
  identityOf,
  isThenable,
  Kind,
  type Region,
  threadLocal,
} from '@heddle/native/internal';
import { CODEC_VERSION } from '@heddle/transfer/internal';
import { Editor } from './editor.ts';
import { MAP_HEADER, MAX_BYTES } from './layout.ts';
import { WriteLock } from './lock.ts';
import { Snapshot, STALE } from './snapshot.ts';
import { Space, wordsFor } from './space.ts';

export const kind: Kind<'maxBytes'> = new Kind('SharedMap', 2, MAP_HEADER, {
  defaults: { maxBytes: 16 * 2 ** 20 },
  codec: CODEC_VERSION,
  check: ({ maxBytes }) => check.integer('maxBytes', maxBytes, 1024, 2 ** 31),
  lengthFor: ({ maxBytes }) => wordsFor(maxBytes),
  setUp: (words, { maxBytes }) => words.set(MAX_BYTES, maxBytes),
});

/** A reader that writers have outrun this many times asks for their lock, between its further tries. */
const TRIES_WITHOUT_LOCK = 3;
/** How long such a reader waits for the lock. During a longer transaction, a try with no lock will succeed. */
const READER_TIMEOUT: WaitOptions = { timeout: 5 };

/** A transaction whose function is running. Every object for the same map in this thread must join it. */
interface Open {
  readonly identity: number;
  readonly editor: Editor;
  readonly outer: Open | undefined;
}

/** Another copy of this package uses the `editor`, so a change to its methods must raise the layout. */
const running = threadLocal('maps', () => ({ innermost: undefined as Open | undefined }));

export class MapCore {
  readonly region: Region;
  readonly space: Space;
  readonly #identity: number;
  readonly #lock: WriteLock;
  readonly #snapshot: Snapshot;
  readonly #editor: Editor;
  readonly #footprint: Footprint;

  constructor(region: Region) {
    const { words } = region;
    const space = new Space(words, new Int32Array(words.view.buffer), new Float64Array(words.view.buffer));
    this.region = region;
    this.space = space;
    this.#identity = identityOf(words);
    this.#lock = new WriteLock(words, region, () => space.sweep());
    this.#snapshot = new Snapshot(space);
    this.#editor = new Editor(space);
    this.#footprint = new Footprint(this.#identity);
    this.#footprint.raiseTo(space.touchedBytes);
  }

  /** Gives what `query` makes of one state of the map. It may be called again, and must end with a `check`. */
  read<T, A>(query: (snapshot: Snapshot, argument: A) => T, argument: A): T {
    const joined = this.#joined();
    if (joined) return query(joined.snapshot, argument);
    for (let tries = 1; ; tries++) {
      try {
        if (tries <= TRIES_WITHOUT_LOCK || tries % 2 === 1) return query(this.#snapshot.open(), argument);
        return this.#readLocked(query, argument);
      } catch (error) {
        if (error !== STALE && (error as HeddleError | undefined)?.code !== 'ERR_TIMEOUT') throw error;
      }
    }
  }

  /** For one change, which runs no code of the user's. */
  write<T>(edit: (editor: Editor) => T): T {
    const joined = this.#joined();
    return joined ? edit(joined) : this.#inNewDraft(edit, undefined);
  }

  transaction<T>(fn: () => T, options: WaitOptions | undefined): T {
    const joined = this.#joined();
    return joined ? inSavepoint(joined, fn) : this.#inNewDraft((editor) => this.#runOpen(editor, fn), options);
  }

  transactionAsync<T>(fn: () => T, options: AsyncWaitOptions | undefined): T | Promise<T> {
    const run = (): T => this.transaction(fn, undefined);
    return this.#joined() ? run() : this.#lock.inTurn(options, run);
  }

  /** The editor of the transaction that this thread is in. */
  #joined(): Editor | undefined {
    for (let open = running.innermost; open; open = open.outer) {
      if (open.identity === this.#identity) return whole(open.editor);
    }
    return undefined;
  }

  #readLocked<T, A>(query: (snapshot: Snapshot, argument: A) => T, argument: A): T {
    const read = (): [T] => [query(this.#snapshot.open(), argument)];
    return guards.withLock(this.#lock, read, READER_TIMEOUT, 'transactionAsync')[0];
  }

  #inNewDraft<T>(edit: (editor: Editor) => T, options: WaitOptions | undefined): T {
    const lock = this.#lock;
    const editor = this.#editor;
    const { draft } = editor;
    const run = (): T => {
      draft.begin();
      lock.begin();
      let result: T;
      try {
        result = edit(editor);
      } catch (error) {
        if (draft.isTorn) throw error;
        draft.rollBack();
        lock.commit();
        throw error;
      }
      draft.commit();
      lock.commit();
      return result;
    };
    const result = guards.withLock(lock, run, options, 'transactionAsync');
    this.#footprint.raiseTo(this.space.touchedBytes);
    return result;
  }

  #runOpen<T>(editor: Editor, fn: () => T): T {
    const outer = running.innermost;
    running.innermost = { identity: this.#identity, editor, outer };
    try {
      return runToEnd(editor, fn);
    } finally {
      running.innermost = outer;
    }
  }
}

function inSavepoint<T>(editor: Editor, fn: () => T): T {
  const { draft } = editor;
  const savepoint = draft.save();
  let isSettled = false;
  try {
    const result = runToEnd(editor, fn);
    draft.release(savepoint);
    isSettled = true;
    return result;
  } finally {
    // Said first, since the call that rolls back can overflow the stack.
    if (!isSettled && !draft.isTorn) {
      draft.isTorn = true;
      draft.rollBack(savepoint);
    }
  }
}

function runToEnd<T>(editor: Editor, fn: () => T): T {
  const result = fn();
  whole(editor);
  if (!isThenable(result)) return result;
  throw new TypeError(
    'The function returned a promise, so its changes were undone. A transaction is synchronous: await before it or after it.',
  );
}

function whole(editor: Editor): Editor {
  if (!editor.draft.isTorn) return editor;
  throw new RangeError('The stack overflowed inside a change to the map, so this transaction can only be undone.');
}
