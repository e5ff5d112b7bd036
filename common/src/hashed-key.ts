// The keys of the hash tables: that of the cache, and that of the keyed lock.
import type { Extents } from './extents.ts';
import { type ByteString, Key } from './key.ts';

/** The most characters of a string, or bytes of a `Bytes`. */
const LONGEST = 4096;

/** A key's `shape` is the low 16 bits of a word. The longest string takes three bytes for each character. */
export const kindIn = (shape: number): number => shape & 3;
export const sizeIn = (shape: number): number => (shape >> 2) & 0x3fff;

/** Where a stored key is copied to be compared. */
const stored = /* @__PURE__ */ new Int32Array((3 * LONGEST) / 4);

/** Random words for a table's seed. Whoever chooses the keys must not be able to guess them. */
export const newSeed = (length: number): Int32Array => crypto.getRandomValues(new Int32Array(length));

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

export class HashedKey<B extends ByteString = ByteString> extends Key<B> {
  /** Its size and its kind, in one number. */
  get shape(): number {
    return (this.size << 2) | this.kind;
  }

  /** @throws `RangeError` too, for a key that is too long */
  override kindOf(key: unknown): number {
    const kind = super.kindOf(key);
    const length = typeof key === 'string' ? key.length : typeof key === 'number' ? 0 : (key as B).unsafeView().length;
    if (length <= LONGEST) return kind;
    const unit = typeof key === 'string' ? 'characters' : 'bytes';
    throw new RangeError(`A key can have ${LONGEST} ${unit}, and this one has ${length}. Use a digest of it.`);
  }

  /** A string that only equal keys share, for a `Map` of this thread's. */
  idOf(key: unknown): string {
    const kind = this.kindOf(key);
    return `${kind}${typeof key === 'object' ? (key as B).unsafeView().join() : key}`;
  }

  /**
   * The rounds of HalfSipHash-1-3 (Aumasson and Bernstein), over the key's words and then its shape. Without the seed,
   * nobody can find keys that collide.
   */
  hash(seed0: number, seed1: number): number {
    const { words, length } = this;
    let v0 = seed0;
    let v1 = seed1;
    let v2 = seed0 ^ 0x6c796765;
    let v3 = seed1 ^ 0x74656462;
    for (let round = 0; round < length + 4; round++) {
      const input = round < length ? words[round]! : round === length ? this.shape : 0;
      v3 ^= input;
      v0 = (v0 + v1) | 0;
      v2 = (v2 + v3) | 0;
      v1 = rotate(v1, 5) ^ v0;
      v3 = rotate(v3, 8) ^ v2;
      v0 = (rotate(v0, 16) + v3) | 0;
      v2 = (v2 + v1) | 0;
      v3 = rotate(v3, 7) ^ v0;
      v1 = rotate(v1, 13) ^ v2;
      v2 = rotate(v2, 16);
      v0 ^= input;
      if (round === length) v2 ^= 0xff;
    }
    return v1 ^ v3;
  }

  /** Whether its words are those at `offset` in the chain, which holds a key of the same shape. */
  isAt(extents: Extents, chain: number, offset: number): boolean {
    const { words, length } = this;
    extents.read(chain, offset, stored, length);
    for (let i = 0; i < length; i++) if (stored[i] !== words[i]) return false;
    return true;
  }
}
