// The runtime's own structured clone, to bytes and back.
import { isSharedBuffer, node } from '@heddle/native/internal';
import { Survey } from '../survey.ts';

/** Bun has only `serialize` and `deserialize`. In Node, those two treat typed arrays differently from structured clone. */
const isBun = node?.versions.bun !== undefined;

/** Throws if the value holds shared memory. */
export function toBytes(value: unknown): Uint8Array {
  if (isBun) {
    refuseSharedMemory(value);
    return v8().serialize(value);
  }
  const serializer = new (v8().Serializer)();
  serializer.writeHeader();
  serializer.writeValue(value);
  return serializer.releaseBuffer();
}

export function fromBytes(bytes: Uint8Array): unknown {
  if (isBun) return v8().deserialize(bytes);
  const deserializer = new (v8().Deserializer)(bytes);
  deserializer.readHeader();
  return deserializer.readValue();
}

/** Bun would copy it, and a copy of a lock guards nothing. */
function refuseSharedMemory(value: unknown): void {
  for (const item of new Survey(value, 'value', () => false).found.keys()) {
    if (isSharedBuffer(ArrayBuffer.isView(item) ? item.buffer : item)) throw new TypeError('It holds shared memory');
  }
}

function v8(): typeof import('node:v8') {
  if (node) return node.getBuiltinModule('node:v8');
  throw new TypeError(
    'This runtime has no serializer, so only small plain objects, arrays and primitives can be stored.',
  );
}
