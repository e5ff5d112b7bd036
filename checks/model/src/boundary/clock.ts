export { between, stamp } from '../../../../packages/native/src/platform/clock.ts';

export const monotonicTime = (): number => host.run.perform({ kind: 'now' });
