import { cellOf, mirrorOf } from '../signals/mirror.ts';
import { notStorable } from './host.ts';
import { Attached, type Row, tagOf } from './row.ts';

export const SIGNAL: Row<AbortSignal> = {
  is: (value) => tagOf(value) === 'AbortSignal' && typeof (value as AbortSignal).addEventListener === 'function',
  parts(signal, route) {
    if (!route.hasPort) return notStorable(signal);
    const { id, words } = cellOf(signal);
    return [id, new Attached(words.buffer)];
  },
  make: ([id, buffer]) => mirrorOf(id as string, buffer as SharedArrayBuffer),
};
