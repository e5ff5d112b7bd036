// `#embedded` for tests that import a package's source, of which there is no script.
export const embedded = { name: '', from: undefined, text: () => undefined };
