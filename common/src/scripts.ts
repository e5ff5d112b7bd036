// A bundled program has no files of Heddle's for a new thread to load. So each package also exists as the text of one
// CommonJS script, which holds the package's own code and requires the others. `config/embed.js` writes it.

/** What a package knows of its own script. It imports this as `#embedded`. */
export interface Embedded {
  readonly name: string;
  /** The path or URL of a file in the package's `dist`, or of the bundle that the package went into. */
  readonly from: string | undefined;
  /** True in a copy of the package that was itself loaded from the script. */
  readonly isScript?: boolean;
  /** The script, or `undefined` if the package has its files, from which the script can be read when it is needed. */
  text(): string | undefined;
}

/** A package as plain data, for another thread to load. */
export interface Script {
  readonly name: string;
  readonly from: string | undefined;
  readonly text: string;
}

type Exports = Record<string, unknown>;

export function scriptOf({ name, from, text }: Embedded): Script {
  return { name, from, text: text() ?? readText(from!) };
}

/** The second line of the file is the script, as a JSON string. */
function readText(from: string): string {
  const url = from.startsWith('file:') ? from : process.getBuiltinModule('node:url').pathToFileURL(from);
  const file = process.getBuiltinModule('node:fs').readFileSync(new URL('embedded-text.js', url), 'utf8');
  return JSON.parse(file.split('\n')[1]!);
}

/** Gives a `require` for packages that exist only as scripts. It runs each script once. */
export function scriptLoader(find: (name: string) => Script): (id: string) => Exports {
  const loaded = new Map<string, Exports>();
  return function load(id) {
    if (id.startsWith('node:')) return process.getBuiltinModule(id) as Exports;
    const name = id.replace(/\/internal$/, '');
    if (!loaded.has(name)) {
      const script = find(name);
      const module = { exports: {} };
      const run = process.getBuiltinModule('node:vm').compileFunction(script.text, ['module', 'require'], {
        filename: `heddle:${name.replace('@heddle/', '')}`,
      });
      run(module, (wanted: string) => (wanted === 'own-script' ? script : load(wanted)));
      // A copy, since the build makes each export a getter, and other scripts read one for every call.
      loaded.set(name, { ...module.exports });
    }
    return loaded.get(name)!;
  };
}
