import { type Options, parseOptions, USAGE } from './options.ts';
import { machine, writePage } from './page.ts';
import { detail, failures, smokeReport, summary } from './report.ts';
import type { RowResult } from './row.ts';
import { rows } from './rows.ts';
import { runRow } from './run.ts';

async function bench(options: Options): Promise<void> {
  if (!options.smoke) console.log(`${machine()}\n`);
  const results: RowResult[] = [];
  for (const row of options.rows) {
    const result = await runRow(row, options);
    results.push(result);
    console.log(options.smoke ? smokeReport(result) : `${detail(result)}\n`);
  }
  if (!options.smoke) console.log(summary(results));

  const failed = results.flatMap(failures);
  for (const failure of failed) console.error(`\n${failure}`);
  if (options.smoke) {
    const outcomes = results.flatMap((result) => result.outcomes);
    const skipped = outcomes.filter((outcome) => outcome.skipped).length;
    console.log(`\n${outcomes.length - skipped - failed.length} passed, ${failed.length} failed, ${skipped} skipped`);
  }
  if (failed.length > 0) {
    process.exitCode = 1;
    if (options.write) console.error('\nNothing was written, because a contestant failed.');
  } else if (options.write) {
    const command = `pnpm bench --write${options.runs === undefined ? '' : ` --runs ${options.runs}`}`;
    writePage(new URL('../../docs/', import.meta.url), results, command);
  }
}

function readOptions(): Options {
  try {
    return parseOptions(process.argv.slice(2));
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    return process.exit(2);
  }
}

// A trial has its own process group, which these signals miss. Leaving through `exit` ends it.
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));

const options = readOptions();
if (options.help) console.log(USAGE);
else if (options.list) for (const row of rows) console.log(row.id.padEnd(18), row.title);
else await bench(options);
