export {
  type AsyncWaitOptions,
  type Handle,
  HeddleError,
  monotonicTime,
  type OpenOptions,
  type SharedOptions,
  type WaitOptions,
} from '@heddle/native';
export { Cond, type Lock } from './cond.ts';
