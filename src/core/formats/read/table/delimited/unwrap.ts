/** Takes off what a program has put around every line of a table. The lines keep their numbers. */
export function unwrapped(text: string): string {
  const steps = [
    withoutTerminators,
    withoutLineQuotes,
    withoutDictionaries,
    withoutBrackets,
    withoutSingleQuotes,
    withShapesQuoted,
  ];
  return steps.reduce((rest, step) => step(rest), text);
}

/** Well-known text is full of commas and spaces, and a script that prints it seldom quotes it, or uses apostrophes. */
function withShapesQuoted(text: string): string {
  const start = text.slice(0, 10_000);
  if (
    !/(LINESTRING|POINT)[ ZM]*\(/i.test(start) ||
    /"(SRID|MULTI|COMPOUND|LINESTRING|POINT|POLYGON|GEOMETRY)/i.test(start)
  )
    return text;
  return text.replace(
    /(?<=^|[,;\t|])('?)((?:SRID=\d+;)?(?:MULTI)?(?:LINESTRING|POINT|POLYGON)[ ZM]*\([-+\d .,()e]*\))\1(?=$|[,;\t|])/gim,
    '"$2"',
  );
}

/** Excel quotes each line whole when it saves a CSV that it had opened into one column. */
function withoutLineQuotes(text: string): string {
  const line = /^"((?:[^"\n]|""){1,5000})"$/gm;
  if (text[0] !== '"' || !/^".*[,;].*[,;].*\d.*"$/m.test(text.slice(0, 300))) return text;
  if (text.replace(line, '').trim() !== '') return text;
  return text.replace(line, (_, inner: string) => inner.replaceAll('""', '"'));
}

/** NetworkX ends each line of an edge list with a dictionary: `A B {'weight': 3}`. */
function withoutDictionaries(text: string): string {
  if (!/^\S+ \S+ \{('.*)?\}$/m.test(text.slice(0, 1000))) return text;
  return text.replace(/ \{(?:'(?:weight|cost|length)': ([^,{}\n]+))?\}$/gm, ' $1');
}

/** Semicolons that only end lines: typed as in a program, or left by an Excel that read the commas as text. */
function withoutTerminators(text: string): string {
  const lines = text.slice(0, 10_000).match(/\S.*/g) ?? [];
  const ended = lines.filter((line) => line.trimEnd().endsWith(';'));
  if (ended.length * 2 <= lines.length || /;[ \t]*[^;\s]/.test(text)) return text;
  return text.replace(/;[; \t]*/g, '');
}

/** Tuples copied from a program: `("A", "B", 3),`. */
function withoutBrackets(text: string): string {
  if (!/^\s*[([]/.test(text.slice(0, 100))) return text;
  const tuple = /^[ \t]{0,99}[([]([^()[\],\n]*,[^()[\]\n]*)[)\]],?[ \t]*$/gm;
  return text.replace(tuple, '').trim() === '' ? text.replace(tuple, '$1') : text;
}

/** Python and SQL quote with apostrophes. They are quotation marks only if every word is inside a pair. */
function withoutSingleQuotes(text: string): string {
  if (!/^\s*'/.test(text.slice(0, 100))) return text;
  const cell = /(?<=^|[,;\t ])'([^'"\n]*)'(?=$|[,;\t ])/gm;
  return /[\p{L}'"]/u.test(text.replace(cell, '')) ? text : text.replace(cell, '"$1"');
}
