import {
  HEADER,
  hasEnded,
  Line,
  listen,
  MINE,
  ownerOf,
  parkLocally,
  parkOn,
  ring,
  type Steps,
  type Subject,
  selfDeadlock,
  selfId,
  type Wait,
  type Words,
} from '@heddle/native/internal';

/** 0, or a lock word with the id of the thread that is making the value, or `READY`. */
const STATE = HEADER;
const BELL = STATE + 1;
/** The encoded value. It is written before `READY`, and never after, so it needs no lock. */
export const VALUE = BELL + 1;

const READY = 1;

/** Who makes the value, and whether it is made. */
export class RawOnce {
  readonly words: Words;
  readonly subject: Subject;

  constructor(words: Words, subject: Subject) {
    this.words = words;
    this.subject = subject;
  }

  get isReady(): boolean {
    return this.words.load(STATE) === READY;
  }

  /** The live thread that is making the value, or 0. */
  get maker(): number {
    const maker = ownerOf(this.words.load(STATE));
    return maker !== 0 && hasEnded(maker) ? 0 : maker;
  }

  /** True if this caller is to make the value; false once it is ready. A maker that died is simply replaced. */
  *enter(wait: Wait): Steps<boolean> {
    const { words } = this;
    for (;;) {
      const state = words.load(STATE);
      const maker = ownerOf(state);
      if (state === READY) return false;
      if (maker === selfId) {
        if (wait.blocking) throw selfDeadlock(this.subject.label, 'Its value cannot be used while it is being made.');
        yield parkLocally();
      } else if (maker === 0 || hasEnded(maker)) {
        if (words.cas(STATE, state, MINE)) return true;
      } else {
        const rings = listen(words, BELL, wait);
        if (words.load(STATE) === state) yield parkOn(words, BELL, rings, [maker]);
      }
    }
  }

  /** Ends this thread's turn, with the value written or without. */
  leave(ready: boolean): void {
    if (!this.words.cas(STATE, MINE, ready ? READY : 0)) return;
    ring(this.words, BELL);
    Line.of(this.words)?.poke();
  }
}
