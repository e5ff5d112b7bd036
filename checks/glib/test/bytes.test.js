import { Bytes } from '@heddle/bytes';
import { expect, test } from 'vitest';
import { abridge, replay } from '../src/recording.js';

const show = (bytes) => (bytes ? abridge([`x${bytes.toHex()}`]) : 'null');

/** Replays the calls of judge/bytes.c on the Bytes that `prepare` returns. */
function replayOn(prepare, compare = Bytes.compare) {
  let values = [];
  const calls = {
    values() {
      values = [];
    },
    new(hex) {
      const bytes = prepare(Bytes.fromHex(hex.slice(1)));
      values.push(bytes);
      return [bytes.length, bytes.hash()];
    },
    slice(whole, offset, length) {
      const part = values[whole].slice(offset, offset + length);
      values.push(part);
      return [show(part), part.hash(), Number(part === values[whole])];
    },
    compare: (a, b) => [Math.sign(compare(values[a], values[b])), Number(values[a].equals(values[b]))],
    region: (name, elementSize, offset, count) => [show(values[name].region(elementSize, offset, count))],
  };

  // The one deliberate difference: empty bytes may have no address in C, so GLib can answer null for their empty region.
  const expected = (answer, call, [name, , offset, count]) =>
    call === 'region' && values[name].length === 0 && offset === 0 && count === 0 ? 'x' : answer;

  return { called: replay('bytes', calls, expected), known: new Set(Object.keys(calls)) };
}

test.each([
  ['ordinary', (bytes) => bytes],
  ['shared', (bytes) => bytes.share()],
])('Bytes in %s memory answer as GBytes do', (_, prepare) => {
  const { called, known } = replayOn(prepare);
  expect(called).toEqual(known);
});

test('the replay catches an order by signed bytes', () => {
  const flip = (bytes) => Bytes.from(bytes.toUint8Array().map((byte) => byte ^ 0x80));
  const signed = (a, b) => Bytes.compare(flip(a), flip(b));
  expect(() => replayOn((bytes) => bytes, signed)).toThrow(/to "compare \d+ \d+" GLib answers/);
});
