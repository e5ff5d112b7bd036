export { move } from './move.ts';
export { type Packet, pack, unpack } from './pack.ts';
export { type ClassOptions, registerClass } from './registry.ts';
