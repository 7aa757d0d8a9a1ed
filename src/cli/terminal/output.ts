import { jsonPieces } from '../../core/formats/write/json-text';

/** Names come from other people's files, and a terminal obeys the control characters in them. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '\ufffd');
}

/** Results, on standard output. A list of lines may be passed whole, since a long one cannot be spread. */
export function print(...lines: readonly (string | readonly string[])[]): void {
  process.stdout.write(`${printable(lines.flat().join('\n'))}\n`);
}

export function printJson(document: object): void {
  for (const piece of jsonPieces(document)) process.stdout.write(piece);
}

/** Anything that is not the result goes to standard error. */
export function inform(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export function warn(message: string): void {
  inform(`warning: ${message}`);
}

export type Fact = readonly [label: string, value: string];

/** Lines of "Label  value", with the values aligned. */
export function aligned(facts: readonly Fact[]): string[] {
  const width = Math.max(...facts.map(([label]) => label.length));
  return facts.map(([label, value]) => `${label.padEnd(width)}  ${value}`);
}
