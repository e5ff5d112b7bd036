export { type Packet, pack } from './pack.ts';
export { unpack } from './unpack.ts';
