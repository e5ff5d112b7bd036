import { Thread } from '@heddle/thread';
import { answerOf, PATIENCE } from '../support/patience.js';

function glutton() {
  const recurse = () => recurse() + 1;
  try {
    recurse();
  } catch {
    for (let kept; ; ) kept = { kept, filler: new Array(1000).fill(0) };
  }
}

const thread = Thread.spawn(glutton, undefined, { resourceLimits: JSON.parse(process.argv[2]) });
console.log(JSON.stringify(answerOf(() => thread.join({ timeout: PATIENCE }))));
