/** Makes the edits of one source file, each of which puts one text in the place of another. */
export const edit = (file) => (find, put) => ({ file, find, put });

/** Some edits, with the scenario that must catch them and what that must report. */
export const fault = (name, scenario, violation, ...edits) => ({ name, scenario, violation, edits });
