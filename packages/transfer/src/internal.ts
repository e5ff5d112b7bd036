// What the other Heddle packages are built from. It is not for programs: nothing here is covered by our promises.
export { type ReadBuffer, readBufferFor } from './codec/read-buffer.ts';
export { Reader } from './codec/reader.ts';
export { decodeMessage, decodeWords, encodeThrown, encodeToSend, encodeToStore, sparingEncoded } from './encode.ts';
export type { Encoded, Message } from './encoded.ts';
export { transferList } from './move.ts';
export { countStandIns, transferScript } from './table/classes.ts';
