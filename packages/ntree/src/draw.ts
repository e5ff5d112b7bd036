// A subtree as text, in the manner of the `tree` command.

import type { Linked } from './links.ts';
import { handDown } from './walk.ts';

/** A little under the longest string that V8 makes. Indentation alone reaches it in a chain 15,811 deep. */
const MAX_LENGTH = 500_000_000;

export function draw<N extends Linked<N>>(start: N, label: (data: N['data'], node: N) => string): string {
  const lines: string[] = [];
  let length = 0;
  const add = (node: N, lead: string, indent: string): void => {
    for (const line of linesOf(String(label(node.data, node)), lead, indent)) {
      // Until they are joined, lines share their indentation, so the refusal comes before the memory is spent.
      length += line.length + 1;
      if (length > MAX_LENGTH) {
        throw new RangeError(`The drawing would pass ${MAX_LENGTH} characters. Draw a subtree, or use walk()`);
      }
      lines.push(line);
    }
  };

  add(start, '', '');
  handDown(start, '', (node, inherited) => {
    const [lead, indent] = marginsOf(node, inherited);
    add(node, lead, indent);
    return indent;
  });
  return lines.join('\n');
}

/** What goes before a node's first line, and before its other lines and its descendants. */
export function marginsOf<N extends Linked<N>>(node: N, inherited: string): [lead: string, indent: string] {
  return node.nextSibling ? [`${inherited}├── `, `${inherited}│   `] : [`${inherited}└── `, `${inherited}    `];
}

export function linesOf(text: string, lead: string, indent: string): string[] {
  return text.split('\n').map((line, i) => (i === 0 ? lead : indent) + line);
}

/** `Bytes` that are not UTF-8 refuse `String()`, alone or in an array, but a label may be lossy. */
function ownText(data: object): string {
  try {
    return String(data);
  } catch {
    return Array.isArray(data) ? data.map(defaultLabel).join() : data.toString();
  }
}

/** The data's own text, or JSON for an object that has no words for itself. */
export function defaultLabel(data: unknown): string {
  if (typeof data !== 'object' || data === null) return String(data);
  if (data.toString && data.toString !== Object.prototype.toString) return ownText(data);
  try {
    return JSON.stringify(data);
  } catch {
    return Object.prototype.toString.call(data);
  }
}
