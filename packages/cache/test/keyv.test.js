import { SharedCache } from '@heddle/cache';
import { Thread } from '@heddle/thread';
import Keyv5 from 'keyv-5';
import Keyv6 from 'keyv-6';
import { describe, expect, test } from 'vitest';

describe.each([
  [5, Keyv5],
  [6, Keyv6],
])('as the store of Keyv %i', (version, Keyv) => {
  function keyvOn(store, options) {
    const keyv = new Keyv({ store, ...options });
    keyv.on('error', (error) => expect.unreachable(error.message));
    return keyv;
  }

  test('it keeps, gives and removes values', async () => {
    const cache = new SharedCache();
    const keyv = keyvOn(cache);
    await keyv.set('a', { bytes: Buffer.from('x') });
    await keyv.setMany([{ key: 'b', value: 2 }]);
    expect([await keyv.get(['a', 'b', 'c']), cache.size]).toEqual([[{ bytes: Buffer.from('x') }, 2, undefined], 2]);
    expect([await keyv.delete('a'), await keyv.has('a'), await keyv.has('b')]).toEqual([true, false, true]);
    await keyv.clear();
    expect(cache.size).toBe(0);
  });

  test("a ttl becomes the cache's", async () => {
    const cache = new SharedCache();
    await keyvOn(cache).set('a', 1, 3.6e6);
    expect(Math.round(cache.getRemainingTTL([...cache.keys()][0]) / 3.6e6)).toBe(1);
  });

  test('namespaces keep apart, and another party shares them', async () => {
    const cache = new SharedCache();
    for (const namespace of ['users', 'pages']) await keyvOn(cache, { namespace }).set('a', namespace);
    async function read({ cache, version }) {
      const { default: Keyv } = await import(`keyv-${version}`);
      return await new Keyv({ store: cache, namespace: 'users' }).get('a');
    }
    expect(await Thread.spawn(read, { cache, version }).joinAsync()).toBe('users');
  });
});
