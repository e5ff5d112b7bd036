// The addon's calls on files. Their locks belong to the thread that took them.
import { loadAddon } from '#system';
import { addon, fallbackReason, threadLocal } from '../memory/heap.ts';
import type { Addon } from '../platform/addon.ts';
import { HeddleError } from '../support/errors.ts';

const own = /* @__PURE__ */ threadLocal('files', (): { calls?: Addon | undefined } => ({}));

/** @throws `ERR_NOT_SHARED` without the addon. `user` is what the message says needs it. */
export function fileCalls(user: string): Addon {
  if (own.calls) return own.calls;
  // The thread's addon is that of the release which loaded first, and may be too old to have these calls.
  const loaded = addon && !Object.hasOwn(addon, 'openFile') ? loadAddon(undefined) : { addon, reason: fallbackReason };
  own.calls = loaded.addon;
  if (own.calls) return own.calls;
  throw new HeddleError(
    'ERR_NOT_SHARED',
    `${user} needs Heddle's addon, which this thread lacks: ${loaded.reason}. Install @heddle/native outside any bundle, ` +
      'allow addons, and leave HEDDLE_BACKEND unset.',
  );
}

/** The addon does this at the thread's end, but a joiner hears of that end a moment sooner. */
export const unlockOwnFiles = (): void => own.calls?.unlockFiles();
