import { Thread } from '@heddle/thread';
import { answerOf, PATIENCE } from '../support/patience.js';

async function glutton() {
  const { exhaustHeap } = await import('../support/exhaust.js');
  const recurse = () => recurse() + 1;
  try {
    recurse();
  } catch {
    exhaustHeap();
  }
}

const thread = Thread.spawn(glutton, undefined, { resourceLimits: JSON.parse(process.argv[2]) });
console.log(JSON.stringify(answerOf(() => thread.join({ timeout: PATIENCE }))));
