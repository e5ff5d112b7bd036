export {
  type AsyncWaitOptions,
  type Handle,
  monotonicTime,
  type SharedOptions,
  type WaitOptions,
} from '@heddle/native';
export { Cond, type Lock } from './cond.ts';
