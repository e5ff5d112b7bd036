// What a pool's thread does. The build embeds this file as a script, which the thread's runtime runs.
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { monotonicTime } from '@heddle/native';
import { isThenable, Line, Spinner, Wait, Words, whileEqual } from '@heddle/native/internal';
import type { Driver } from '@heddle/thread/internal';
import {
  decodeSimple,
  deliver,
  type Encoded,
  encodeSimple,
  open,
  packWith,
  sendThrown,
} from '@heddle/transfer/internal';
import { Board, PAYLOAD_SIZE } from './board.ts';
import { ASLEEP, type Briefing, MAIL, QUIT, READY, type ResultMessage, type TaskMessage } from './protocol.ts';

/** Milliseconds of tasks after which the thread's event loop gets a turn. */
const LONGEST_RUN = 10;

/** What to await before the next task, if anything. */
type Pause = Promise<void> | undefined;

/** Tasks run in plain functions, and only the pauses are async: V8 takes far longer to compile a loop that awaits. */
export const drive: Driver<Briefing> = async (entry, data, port, briefing) => {
  const { number } = briefing;
  const board = new Board(briefing.board);
  const desk = new Words(briefing.desk);
  const hasNews = (): boolean => board.offers > 0 || desk.load(MAIL) === 1 || desk.load(QUIT) === 1;
  let turnAt = monotonicTime() + LONGEST_RUN;
  let isOver = false;

  function runUntilPause(): Pause {
    let pause: Pause;
    do pause = runNext();
    while (!pause && !isOver);
    return pause;
  }

  /** Long on purpose: V8 would compile a shorter one a second time, inside the loop. */
  function runNext(): Pause {
    if (monotonicTime() >= turnAt) return new Promise(setImmediate).then(noteTurn);

    // Mail may have been sent before the word to quit, but never after it, so that word is read first.
    const quit = desk.load(QUIT) === 1;
    const offered = quit || desk.load(MAIL) === 1 ? -1 : board.take(number);
    const mail = offered < 0 && desk.cas(MAIL, 1, 0) ? (receiveMessageOnPort(port)!.message as TaskMessage) : undefined;
    const slot = mail?.slot ?? offered;
    if (slot < 0) {
      isOver = quit;
      return quit || spinFor(hasNews) ? undefined : sleep(board, desk, hasNews).then(noteTurn);
    }

    let inSlot: Encoded | undefined;
    try {
      const result = entry(mail ? open(mail.task) : decodeSimple(board.words.view, board.payload(slot)), data);
      if (isThenable(result)) return finishLater(slot, result);
      inSlot = reply(port, slot, result);
    } catch (error) {
      replyThrown(port, slot, error);
    }
    isOver = !board.finish(slot, number, inSlot);
    return undefined;
  }

  async function finishLater(slot: number, result: PromiseLike<unknown>): Promise<void> {
    let inSlot: Encoded | undefined;
    try {
      inSlot = reply(port, slot, await result);
    } catch (error) {
      replyThrown(port, slot, error);
    }
    isOver = !board.finish(slot, number, inSlot);
  }

  function noteTurn(): void {
    turnAt = monotonicTime() + LONGEST_RUN;
  }

  desk.store(READY, 1);
  while (!isOver) await runUntilPause();
};

/** Gives the result encoded for the slot, or posts it. */
function reply(port: MessagePort, slot: number, result: unknown): Encoded | undefined {
  const encoded = encodeSimple(result);
  if (encoded && encoded.length <= PAYLOAD_SIZE) return encoded;
  deliver(packWith(result, 'result'), (value) =>
    port.postMessage({ slot, threw: false, value } satisfies ResultMessage),
  );
  return undefined;
}

function replyThrown(port: MessagePort, slot: number, error: unknown): void {
  sendThrown(error, (value) => port.postMessage({ slot, threw: true, value } satisfies ResultMessage));
}

function spinFor(hasNews: () => boolean): boolean {
  const spinner = new Spinner();
  while (!hasNews()) if (!spinner.spin(16, 256)) return false;
  spinner.succeed();
  return true;
}

/** Without blocking, so that what tasks have left running goes on. */
async function sleep(board: Board, desk: Words, hasNews: () => boolean): Promise<void> {
  desk.store(ASLEEP, 1);
  // Skipping withdrawn offers may have made room in the ring.
  board.ring();
  const wait = new Wait({ label: 'a task' }, undefined);
  if (!hasNews()) await Line.wait(wait, wait, whileEqual(desk, ASLEEP, 1));
  // Before it takes a task, so that no wake-up is spent on a busy thread.
  desk.store(ASLEEP, 0);
}
