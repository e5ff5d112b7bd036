import { receiveMessageOnPort } from 'node:worker_threads';
import { keepAlive, Words } from '@heddle/native/internal';
import type { Driven } from '@heddle/thread/internal';
import type { Reader } from '@heddle/transfer/internal';
import { SlabReaders } from '../memory/readers.ts';
import {
  type AttachmentMessage,
  HAS_MAIL,
  type ToOwner,
  type ToThread,
  WAKES,
  type WorkerConfig,
} from '../protocol.ts';
import { Slots } from '../slots.ts';

/** All that connects a pool's thread to its owner: the slots, its control block, the slabs of tasks and a port. */
export class Channel {
  readonly slots: Slots;
  readonly control: Words;
  /** The tasks that the owner has posted, oldest first. */
  readonly posted: AttachmentMessage[] = [];
  readonly #port: Driven['port'];
  readonly #tasks = new SlabReaders();

  constructor(port: Driven['port'], { pages, slabs, control }: WorkerConfig) {
    this.slots = new Slots(pages);
    this.control = new Words(control);
    this.#port = port;
    // The configuration lasts as long as the thread, and the slabs must not.
    for (const message of slabs.splice(0)) this.#tasks.receive(message);
  }

  post(message: ToOwner, transfer?: never[]): void {
    this.#port.postMessage(message, transfer);
  }

  /** The owner sets `HAS_MAIL` after it posts, and before it lets this thread find anything that the message is about. */
  readMail(): void {
    if (this.control.load(HAS_MAIL) === 0) return;
    this.control.store(HAS_MAIL, 0);
    for (let next = receiveMessageOnPort(this.#port); next; next = receiveMessageOnPort(this.#port)) {
      const message = next.message as ToThread;
      if ('page' in message) this.slots.addPage(message.page);
      else if ('slab' in message) this.#tasks.receive(message);
      else this.posted.push(message);
    }
  }

  readerOf(slab: number): Reader {
    this.readMail();
    return this.#tasks.get(slab)!;
  }

  /**
   * Waits without blocking, so that what tasks have left running goes on. Tells whether the event loop had a turn. Only
   * the owner ends this wait, and the owner's end is this thread's too, so it needs none of what a `Wait` watches for.
   */
  async until(isOver: () => boolean): Promise<boolean> {
    const { view } = this.control;
    const letGo = keepAlive();
    for (let hadTurn = false; ; ) {
      const wakes = Atomics.load(view, WAKES);
      this.readMail();
      if (isOver()) {
        letGo();
        return hadTurn;
      }
      hadTurn = (await Atomics.waitAsync(view, WAKES, wakes).value) === 'ok' || hadTurn;
    }
  }
}
