import { Mutex } from '@heddle/mutex';
import { Thread } from '@heddle/thread';

test('an async inline function, with a lock in its data', async () => {
  const thread = Thread.spawn(async (mutex: Mutex) => {
    const { basename } = await import('node:path');
    return mutex.withLock((): string => basename('/a/b'));
  }, new Mutex());
  const name: string = await thread.joinAsync();
  expect(name).toBe('b');
});

test('a stack trace names the file', async () => {
  const thread = Thread.spawn((): never => {
    const reason: string = 'from this very line';
    throw new RangeError(reason);
  });
  const { stack } = await thread.joinAsync().catch((error: Error) => error);
  expect(stack).toContain('typed.test.ts#inline');
});
