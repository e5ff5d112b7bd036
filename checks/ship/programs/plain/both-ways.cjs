// node both-ways.cjs SPECIFIER...
const assert = require('node:assert/strict');

async function main() {
  for (const specifier of process.argv.slice(2)) {
    const required = require(specifier);
    const imported = await import(specifier);
    assert.notDeepEqual(Object.keys(imported), []);
    for (const [name, value] of Object.entries(imported)) assert.equal(required[name], value, name);
  }
  assert.equal(
    require('@heddle/thread')
      .Thread.spawn(() => require('./double.js').default(2))
      .join(),
    4,
  );
  console.log('done');
}

main();
