// How well do the files under a folder compress? One thread lists them into a queue, a pool compresses them, and the
// main thread adds up. Each stage waits when the next is behind, so memory stays flat however many files there are.
import { extname } from 'node:path';
import { ThreadPool } from '@heddle/pool';
import { SharedQueue } from '@heddle/queue';
import { Thread } from '@heddle/thread';

const paths = new SharedQueue<string>({ capacity: 100, name: 'paths' });

const lister = Thread.spawn(
  async ({ folder, paths }) => {
    const { opendir } = await import('node:fs/promises');
    const { join } = await import('node:path');
    try {
      const folders = [folder];
      for (const next of folders) {
        for await (const entry of await opendir(next)) {
          if (entry.isDirectory()) folders.push(join(next, entry.name));
          else if (entry.isFile()) paths.push(join(next, entry.name));
        }
      }
    } finally {
      paths.close();
    }
  },
  { folder: process.argv[2] ?? '.', paths },
);

await using pool = new ThreadPool(async (path: string) => {
  const { readFileSync } = await import('node:fs');
  const { gzipSync } = await import('node:zlib');
  const content = readFileSync(path);
  return { path, before: content.length, after: gzipSync(content).length };
});

const totals = new Map<string, { before: number; after: number }>();
for await (const { path, before, after } of pool.map(paths)) {
  const total = totals.get(extname(path)) ?? { before: 0, after: 0 };
  totals.set(extname(path), { before: total.before + before, after: total.after + after });
}
await lister.joinAsync();

for (const [extension, { before, after }] of [...totals].sort(([, a], [, b]) => b.before - a.before)) {
  console.log(`${extension || '(none)'}\t${before}\t${after}`);
}
