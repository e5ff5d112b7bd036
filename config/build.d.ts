/** A module as the text of one script. See `embed.js`. */
declare module '*?text' {
  const text: string;
  export default text;
}

/** The importing package's own script. See `embed.js`. */
declare module '#embedded' {
  export const embedded: { name: string; from: string | undefined; isScript?: boolean; text(): string | undefined };
}
