import type { Threads } from '../memory/domain.ts';
import type { Words } from '../memory/words.ts';
import { hasEnded } from './liveness.ts';
import { selfId } from './self.ts';
import { nameOf } from './thread-info.ts';

const ofProcess: Threads = { self: selfId, hasEnded, nameOf };

/** The threads whose ids these words hold. Without words, those of this process. */
export const threadsOf = (words: Words | undefined): Threads => words?.domain ?? ofProcess;
