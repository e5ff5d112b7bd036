import { writeFileSync } from 'node:fs';
import { backend, fallbackReason, monotonicTime } from '@heddle/native';
import { findDuplicates, type Progress } from './find.ts';
import { type Options, parseOptions, USAGE } from './options.ts';
import { count, formatSize, largestGroups, wasteByFolder, wasteOf } from './report.ts';

try {
  const options = parseOptions(process.argv.slice(2));
  if (options) run(options);
  else console.log(USAGE);
} catch (error) {
  console.error((error as Error).message.replaceAll('\n', ' '));
  process.exitCode = 1;
}

function run({ root, threads, json }: Options): void {
  const started = monotonicTime();
  let unreadable = 0;
  const { groups, found } = findDuplicates(root, threads, {
    onProgress: ({ found, hashed, toHash }: Progress) =>
      status(`${count(found, 'file')} found, ${hashed} of ${toHash} hashed`),
    onUnreadable(path, error) {
      unreadable++;
      status('');
      console.error(`Cannot read ${path}: ${error.message.split(',')[0]}`);
    },
  });
  status('');
  const seconds = (monotonicTime() - started) / 1000;

  if (json)
    writeFileSync(
      json,
      `${JSON.stringify(
        groups.map((group) => group.paths),
        null,
        2,
      )}\n`,
    );
  if (groups.length > 0) console.log(`${largestGroups(root, groups)}\n\n${wasteByFolder(root, groups)}\n`);
  const wasted = formatSize(groups.reduce((sum, group) => sum + wasteOf(group), 0));
  const skipped = unreadable > 0 ? ` (${unreadable} unreadable)` : '';
  console.log(
    `${count(groups.length, 'group')} of duplicates among ${count(found, 'file')}${skipped}: ${wasted} wasted`,
  );
  const fallback = fallbackReason ? ` (the fallback, as ${fallbackReason})` : '';
  console.log(`${seconds.toFixed(2)} s on ${count(threads, 'thread')}, back end: ${backend}${fallback}`);
}

/** One line that each call overwrites, on a terminal only. */
function status(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}
