// Makes named objects of one class until it is refused.
import { Mutex } from '@heddle/mutex';
import { Once } from '@heddle/once';
import { Thread } from '@heddle/thread';

const className = JSON.parse(process.argv[2]);
const [Class, take] = { Mutex: [Mutex, 'lock'], Once: [Once, 'enter'] }[className];

let [count, refusal] = [0, undefined];
try {
  for (; ; count++) Class.named(`name ${count}`)[take]();
} catch (error) {
  refusal = String(error);
}

const reachable = Thread.spawn(
  async ({ className, count }) => {
    const Class = (await import(`@heddle/${className.toLowerCase()}`))[className];
    const objects = Array.from({ length: count }, (_, i) => Class.named(`name ${i}`));
    return objects.every((object) => object.isLocked ?? object.status === 'in-progress');
  },
  { className, count },
).join();
console.log(JSON.stringify({ count, refusal, reachable }));
