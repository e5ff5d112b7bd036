import { Bytes } from '@heddle/bytes';
import { HashedKey } from '@heddle/common/hashed-key';

/** What a `SharedCache` takes as a key. Kinds can be mixed, and `1` is not `'1'`. */
export type CacheKey = string | number | Bytes;

/** The key that is being looked for, and one that has been read. No code of the user's runs while they are in use. */
export const sought: HashedKey<Bytes> = new HashedKey(Bytes);
export const fetched: HashedKey<Bytes> = new HashedKey(Bytes);
