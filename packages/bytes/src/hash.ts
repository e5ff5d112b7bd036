/** GLib's hash. Programs store it, so it never changes; anyone can make it collide, so BytesMap does not use it. */
export function glibHash(memory: Uint8Array, start: number, end: number): number {
  let hash = 5381;
  for (let i = start; i < end; i++) hash = (Math.imul(hash, 33) + ((memory[i]! << 24) >> 24)) | 0;
  return hash >>> 0;
}

let secret: Int32Array | undefined;

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

/**
 * HalfSipHash-1-3 under a key drawn at random in each thread, so that colliding input cannot be prepared. The result
 * is cut to 30 bits, which every engine holds without allocating.
 */
export function secretHash(view: Uint8Array): number {
  secret ??= crypto.getRandomValues(new Int32Array(2));
  let v0 = secret[0]!;
  let v1 = secret[1]!;
  let v2 = v0 ^ 0x6c796765;
  let v3 = v1 ^ 0x74656462;

  // One round for each whole word, one for the last bytes with the length, and three to finish.
  const words = Math.floor(view.length / 4);
  for (let round = 0, at = 0; round < words + 4; round++, at += 4) {
    let word = 0;
    if (round < words) {
      word = view[at]! | (view[at + 1]! << 8) | (view[at + 2]! << 16) | (view[at + 3]! << 24);
    } else if (round === words) {
      word = view.length << 24;
      for (let i = at; i < view.length; i++) word |= view[i]! << (8 * (i - at));
    } else if (round === words + 1) {
      v2 ^= 0xff;
    }
    v3 ^= word;
    v0 = (v0 + v1) | 0;
    v1 = rotate(v1, 5) ^ v0;
    v2 = (v2 + v3) | 0;
    v3 = rotate(v3, 8) ^ v2;
    v0 = (rotate(v0, 16) + v3) | 0;
    v3 = rotate(v3, 7) ^ v0;
    v2 = (v2 + v1) | 0;
    v1 = rotate(v1, 13) ^ v2;
    v2 = rotate(v2, 16);
    v0 ^= word;
  }
  return (v1 ^ v3) >>> 2;
}
