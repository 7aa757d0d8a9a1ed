import type { Coordinates, Role, TableCorrections, TableKind } from '../corrections';
import type { KnownNetwork, Origin } from '../origin';
import { mentions } from '../text/headings';
import type { Row } from './cells/grid';
import type { Column, Fields } from './columns';

/** What is known about a table before its cells are looked at. */
export interface Expectations {
  readonly corrections: TableCorrections;
  readonly role?: Role;
  /** The name of its sheet or file, where that may tell what it holds. */
  readonly label: string;
  readonly knownNetwork: KnownNetwork;
  /** It is the only table of the file that was named as the network, so it cannot be just demands. */
  readonly isWholeNetwork: boolean;
}

/** A guess that the planner should hear of, if the layout that made it is the one to be read. */
export interface Doubt {
  readonly line?: number;
  readonly message: string;
  /** The other way, in the words of a button and as a correction. */
  readonly instead?: readonly [label: string, corrections: TableCorrections];
}

export function doubt(message: string, label: string, corrections: TableCorrections, line?: number): Doubt {
  return { line, message, instead: [label, corrections] };
}

/** `title` is that of the table which the corrections are for. */
export function voice({ origin, title = '' }: { origin: Origin; title?: string }, doubts: readonly Doubt[]): void {
  for (const { line = 0, message, instead } of doubts) {
    if (instead) origin.offer(line, message, instead[0], { tables: { [title]: instead[1] } });
    else origin.warn(line, message);
  }
}

/** A table's rows, without the titles above them. */
export interface Headed {
  readonly header?: Row;
  readonly body: readonly Row[];
}

/** One way to read a table: where its parts are, what they are taken for, and how much speaks for that. */
export interface Layout extends Headed {
  readonly kind: TableKind;
  /** A matrix has only `name`, the column of its rows' labels. */
  readonly fields: Fields;
  /** A matrix has none. */
  readonly columns: readonly Column[];
  readonly coordinates?: Coordinates;
  /** Where a matrix's values begin, if its labels do not tell. */
  readonly firstValue?: number;
  /** The sum of its clues. */
  readonly plausibility: number;
  /** The table says what it is, by known headings or by labels that agree. */
  readonly sure: boolean;
  readonly doubts: readonly Doubt[];
}

export type Assigned = Pick<Layout, 'fields' | 'columns'>;

/** A header is looked for in this many rows. */
export const TITLE_ROWS = 50;

export function isMatrixKind(kind: TableKind | undefined): kind is 'cost-matrix' | 'od-matrix' {
  return kind === 'cost-matrix' || kind === 'od-matrix';
}

/** What the name of a sheet or a file, or a title, says that a table of pairs holds. */
export function hintOf(text: string): 'links' | 'demands' | undefined {
  const [links, demands] = [mentions(text, 'links'), mentions(text, 'demands') || /\bO[-/]D\b/i.test(text)];
  return links === demands ? undefined : links ? 'links' : 'demands';
}

export function despiteHint(kind: 'demands' | 'od-matrix'): Doubt {
  return doubt('it looks like demands, but is read as the links of the network.', 'Read as demands', { kind });
}
