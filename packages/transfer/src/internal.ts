// What the other Heddle packages are built from. It is not for programs: nothing here is covered by our promises.
export { decode, type Encoded, encode, encodeEnvelope } from './codec/codec.ts';
export { decodeSimple } from './codec/decode-simple.ts';
export { encodeSimple } from './codec/encode-simple.ts';
export { deliver, sendThrown } from './deliver.ts';
export { evaluate } from './origin.ts';
export { type Envelope, packWith } from './pack.ts';
export { open } from './unpack.ts';
