import { Bytes } from '@heddle/bytes';
import { Key } from '@heddle/common/key';

export { Key, KIND_NAMES, wordsIn } from '@heddle/common/key';

/** What a `SharedMap` takes as a key. One map has keys of one kind. */
export type MapKey = string | number | Bytes;

/** The key that is being looked for, and one that has been read. No code of the user's runs while they are in use. */
export const sought: Key<Bytes> = new Key(Bytes);
export const fetched: Key<Bytes> = new Key(Bytes);

export const kindOf = (key: unknown, name?: string): number => sought.kindOf(key, name);
