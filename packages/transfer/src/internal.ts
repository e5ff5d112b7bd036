// What the other Heddle packages are built from. It is not for programs: nothing here is covered by our promises.
export { VERSION as CODEC_VERSION } from './codec/format.ts';
export { type ReadBuffer, readBufferFor } from './codec/read-buffer.ts';
export { Reader } from './codec/reader.ts';
export {
  decodeMessage,
  decodeStored,
  decodeWords,
  encodeThrown,
  encodeToSend,
  encodeToStart,
  encodeToStore,
  sparingEncoded,
} from './encode.ts';
export type { Encoded, Message } from './encoded.ts';
export { transferList } from './move.ts';
export { type ClassName, hasOutdatedStandIn, importClasses, transferScript } from './table/classes.ts';
