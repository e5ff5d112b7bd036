// A bundled program has no files of Heddle's for a new thread to load. So each package also exists as the text of one
// CommonJS script, which holds the package's own code and requires the others. `config/embed.js` writes it.
export function scriptOf({ name, from, text }) {
    return { name, from, text: text() ?? readText(from) };
}
/** The second line of the file is the script, as a JSON string. */
function readText(from) {
    const url = from.startsWith('file:') ? from : process.getBuiltinModule('node:url').pathToFileURL(from);
    const file = process.getBuiltinModule('node:fs').readFileSync(new URL('embedded-text.js', url), 'utf8');
    return JSON.parse(file.split('\n')[1]);
}
/** Gives a `require` for packages that exist only as scripts. It runs each script once. */
export function scriptLoader(find) {
    const loaded = new Map();
    return function load(id) {
        if (id.startsWith('node:'))
            return process.getBuiltinModule(id);
        const name = id.replace(/\/internal$/, '');
        if (!loaded.has(name)) {
            const script = find(name);
            const module = { exports: {} };
            const run = process.getBuiltinModule('node:vm').compileFunction(script.text, ['module', 'require'], {
                filename: `heddle:${name.replace('@heddle/', '')}`,
            });
            run(module, (wanted) => (wanted === 'own-script' ? script : load(wanted)));
            // A copy, since the build makes each export a getter, and other scripts read one for every call.
            loaded.set(name, { ...module.exports });
        }
        return loaded.get(name);
    };
}
