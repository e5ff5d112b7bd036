import { SharedCache } from '@heddle/cache';
import { SharedMap } from '@heddle/map';

/** What the processes of one shop share. Each that calls this with the same name gets the same memory. */
export function openShop(name: string): { prices: SharedCache<string, number>; counts: SharedMap<string, number> } {
  return {
    prices: SharedCache.open(name, { maxBytes: 2 ** 20, ttl: 3_600_000 }),
    // A cache may forget an entry, so the counts go in a map.
    counts: SharedMap.open(name, { maxBytes: 2 ** 16 }),
  };
}
