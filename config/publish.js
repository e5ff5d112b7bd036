// Publishes each version that the registry lacks. The checkout does not say where its repository is, so while it is being
// published each package gets its `repository`, its `homepage` and absolute links in its README, from GitHub's variables.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const { GITHUB_SERVER_URL = 'https://github.com', GITHUB_REPOSITORY = '' } = process.env;
if (!/^[\w.-]+\/[\w.-]+$/.test(GITHUB_REPOSITORY)) {
  console.error('Set GITHUB_REPOSITORY to the owner/name of the repository. See "Releasing" in CONTRIBUTING.md.');
  process.exit(1);
}
const repository = `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;
const commit = execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim();

/** Trusted publishing is refused unless `repository` is the one whose workflow publishes. */
function withRepository(text, folder) {
  const added = {
    homepage: `${repository}/tree/HEAD/${folder}#readme`,
    repository: { type: 'git', url: `git+${repository}.git`, directory: folder },
  };
  return `${JSON.stringify({ ...JSON.parse(text), ...added }, null, 2)}\n`;
}

/** A block of code, a span of code, or a link to another file, whose target is the one group. */
const CODE_OR_LINK = /^ *```.*?^ *```|`[^`\n]*`|\]\((?!#|\w+:)([^)\s]+)\)/gms;

/** The links lead to the commit that is published, so that they stay true of this version. */
const withAbsoluteLinks = (text, folder) =>
  text.replace(CODE_OR_LINK, (match, target) =>
    target ? `](${new URL(target, `${repository}/blob/${commit}/${folder}/`)})` : match,
  );

const originals = new Map();

function rewrite(folder, name, change) {
  const file = `${folder}/${name}`;
  originals.set(file, readFileSync(file, 'utf8'));
  writeFileSync(file, change(originals.get(file), folder));
}

// Ctrl+C ends the child, and this process stays to put the files back.
process.on('SIGINT', () => {});
try {
  for (const name of readdirSync('packages')) {
    rewrite(`packages/${name}`, 'package.json', withRepository);
    rewrite(`packages/${name}`, 'README.md', withAbsoluteLinks);
  }
  process.exitCode = spawnSync('changeset publish', { shell: true, stdio: 'inherit' }).status ?? 1;
} finally {
  for (const [file, text] of originals) writeFileSync(file, text);
}
