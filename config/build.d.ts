// What the build supplies to the source; see tsup.config.js.
