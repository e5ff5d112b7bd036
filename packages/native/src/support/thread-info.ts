/** A thread, as messages and `waits()` give it. */
export interface ThreadInfo {
  /** Node's `threadId`: 0 for the main thread. */
  readonly id: number;
  /** The name that it was spawned with. It is not known for a thread of another process. */
  readonly name: string | undefined;
  /** Only for a holder of an opened object: the id of its process, as that process knows it. */
  readonly pid?: number;
}

export function describeThread(thread: ThreadInfo | undefined): string {
  if (!thread) return 'another thread';
  const { id, name, pid } = thread;
  const inProcess = id === 0 ? 'the main thread' : `thread ${id}${name ? ` "${name}"` : ''}`;
  return pid === undefined ? inProcess : `${inProcess} of process ${pid}`;
}
