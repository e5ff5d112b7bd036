import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { attempt, run } from '../../ship/src/run.js';
import { condaFolder } from './conda.js';

/**
 * Debian's wine reserves no addresses before it loads. With random ones, about one start in 2,000 finds its heap on the
 * page that Windows keeps at 0x7ffe0000. So they are turned off, unless a container forbids that.
 */
const WINE = spawnSync('setarch', ['-R', 'true']).status === 0 ? 'setarch -R wine' : 'wine';

/** A Windows of its own, in the stage. */
export class Wine {
  #stage;
  #env;

  constructor(stage) {
    this.#stage = stage;
    this.#env = {
      WINEPREFIX: join(stage, 'wine'),
      WINEDEBUG: '-all',
      // Otherwise wine would download Mono and Gecko, add to the user's menus, and wait in its debugger after a crash.
      WINEDLLOVERRIDES: 'mscoree,mshtml=;winemenubuilder.exe,winedbg.exe=d',
      // esbuild starts `node` by name.
      WINEPATH: `Z:${join(this.node(20), '..').replaceAll('/', '\\')}`,
      DISPLAY: '',
      LC_ALL: 'C.UTF-8',
    };
  }

  node(major) {
    return join(condaFolder(this.#stage, `node-${major}`), 'node.exe');
  }

  async start() {
    await this.run(['wineboot', '--init']);
    // Node refuses anything older.
    await this.run(['winecfg', '-v', 'win10']);
  }

  /** Ends this Windows, and whatever still runs in it. */
  async stop() {
    await attempt(['wineserver', '--kill'], this.#stage, this.#env);
    await run(['wineserver', '--wait'], this.#stage, this.#env);
  }

  /** Runs a program to its end. Its `output` is both streams, by way of a file: Node under wine cannot write to our pipes. */
  async attempt(command, env) {
    const log = join(mkdtempSync(join(this.#stage, 'log-')), 'output');
    const shell = ['sh', '-c', `exec ${WINE} "$@" >"$0" 2>&1`, log, ...command];
    const { status } = await attempt(shell, this.#stage, { ...this.#env, ...env });
    return { status, output: readFileSync(log, 'utf8').trim() };
  }

  /** Runs a Node program in a console, and gives the lines that the console shows. */
  async inConsole(file) {
    const line = `stty cols 80 rows 24; ${WINE} "$NODE" ${file}`;
    const env = { ...this.#env, NODE: this.node(20) };
    const shown = await run(['script', '-qec', line, '/dev/null'], this.#stage, env);
    return stripVTControlCharacters(shown)
      .trim()
      .split(/[\r\n]+/);
  }

  /** Runs a program that must succeed, and gives what it printed. */
  async run(command, env) {
    const { status, output } = await this.attempt(command, env);
    if (status !== 0) throw new Error(`${command.join(' ')} ended with ${status} under wine:\n${output}`);
    return output;
  }
}
