/**
 * The results of `run` over `tasks`, in order, with at most `window()` tasks started and not yet handed out.
 * A result is handed out as soon as it is there, even while the source has no next task. Leaving early drops the tasks
 * that are ahead, through `signal`.
 */
export async function* mapInOrder<Task, Result>(
  tasks: Iterable<Task> | AsyncIterable<Task>,
  window: () => number,
  run: (task: Task, signal: AbortSignal) => Promise<Result>,
): AsyncGenerator<Result, void, undefined> {
  const ahead: Promise<Result>[] = [];
  const leave = new AbortController();
  const room = new Gate();
  const news = new Gate();
  let fed = false;

  async function feed(): Promise<void> {
    const add = (result: Promise<Result>): void => {
      result.catch(() => {}); // It is thrown in its turn, if the reader gets that far.
      ahead.push(result);
      news.open();
    };
    try {
      for await (const task of tasks) {
        if (!leave.signal.aborted) add(run(task, leave.signal));
        while (ahead.length >= window() && !leave.signal.aborted) await room.next();
        if (leave.signal.aborted) return;
      }
    } catch (error) {
      add(Promise.reject(error));
    } finally {
      fed = true;
      news.open();
    }
  }

  const feeding = feed();
  try {
    for (;;) {
      while (ahead.length === 0 && !fed) await news.next();
      if (ahead.length === 0) return;
      const result = await ahead[0]!;
      ahead.shift();
      room.open();
      yield result;
    }
  } finally {
    const sourceIsIdle = room.isAwaited || !(Symbol.asyncIterator in Object(tasks));
    leave.abort();
    room.open();
    // A source that is making its next task may never finish it. It is closed if it does.
    if (sourceIsIdle) await feeding;
  }
}

/** Lets one waiter sleep until the next `open`. */
class Gate {
  #wake: (() => void) | undefined;

  get isAwaited(): boolean {
    return this.#wake !== undefined;
  }

  next(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  open(): void {
    this.#wake?.();
    this.#wake = undefined;
  }
}
