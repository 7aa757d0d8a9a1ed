import type { LinkRule, Network } from '../../network/network';
import { formatNumber } from '../../wording';
import type { Project } from '../project';
import type { Coordinates, Corrections, Encoding, Field, Format, NumberFormat } from './corrections';
import type { PointOrder, Role, Separator, TableKind } from './corrections';

/** Pasted cells are a file too: any name, and the text as UTF-8. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** What to take from the file; guessed if left out. Demands from a file of their own replace the network file's. */
  readonly role?: Role;
  readonly corrections?: Corrections;
}

export interface ReadOptions {
  readonly linkRule?: LinkRule;
  /** What volumes are in where their file does not say, and what all others are converted to. */
  readonly volumeUnit?: string;
}

export interface Choice<Value> {
  readonly value: Value;
  readonly options: readonly Value[];
}

export interface SampleRow {
  /** Its line or row, counted from 1 as an editor shows it. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** Another way to read a file. The preview makes a button of it, and the command line names its flags. */
export interface Offer {
  /** The sentence, among the reading's warnings, that says what was taken and what else could be. */
  readonly warning: string;
  readonly label: string;
  /** To lay over the file's own. */
  readonly corrections: Corrections;
}

/** The rows and columns of a table that are not blank, and that nothing was taken from. Both count from 1. */
export interface LeftOut {
  readonly rowCount: number;
  /** The first hundred. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** How one table or sheet was understood. The alternatives to each guess are the labels in `corrections.ts`. */
export interface TableAccount {
  /** The sheet's name, or '' for the only table of a text file. */
  title: string;
  kind: TableKind;
  /** 0 where there is no header. */
  headerRow: number;
  numberFormat: NumberFormat;
  /** Column numbers, from 1. */
  columns: Partial<Record<Field, number>>;
  /** One for each column of the sample: its heading, or '' where it has none. */
  headings: string[];
  /** The first rows that are not blank, titles and header included, cut to a width that can be shown. */
  sample: SampleRow[];
  /** The rows that are not blank. */
  rowCount: number;
  /** Where both coordinates are in one cell, which does not say which is which. */
  pointOrder?: PointOrder;
  /** For the first table of a sheet or a text: where the others begin. */
  blocks?: readonly number[];
  /** No reading explains it well, so the preview asks what it is. */
  isUnclear?: boolean;
  /** Once it has been read. */
  leftOut?: LeftOut;
}

/** How one file was understood, as far as reading got. Plain JSON; what does not apply to the format is left out. */
export interface FileAccount {
  name: string;
  role: Role;
  format?: Format;
  encoding?: Encoding;
  separator?: Separator;
  tables: TableAccount[];
  /** The first lines of a text file that is not a table. */
  excerpt?: string[];
  costAttribute?: Choice<string | null>;
  nameAttribute?: Choice<string | null>;
  coordinates?: Coordinates;
  /** What a file that is no table has besides its network, such as "3 polygons". */
  leftOut?: string[];
  offers?: Offer[];
  /** Why this file could not be read. */
  error?: string;
}

interface Understanding {
  /** In the order that the files were given. */
  readonly files: readonly FileAccount[];
  /** What was skipped, merged or assumed, and may not be what the planner meant. */
  readonly warnings: readonly string[];
}

export interface Success extends Understanding {
  readonly error?: undefined;
  /** A name for the network, from the file. */
  readonly name: string;
  readonly network: Network;
  /** Where a project or run file was read. Its last revision is `network`. */
  readonly project?: Project;
}

export interface Failure extends Understanding {
  /** Names the file, the place and the cause. */
  readonly error: string;
}

export type Reading = Success | Failure;

/** "rows 1, 2; columns “Note”, 7", or `undefined` where all of a table was used. */
export function describeLeftOut({ leftOut, headings }: TableAccount): string | undefined {
  if (!leftOut) return undefined;
  const { rowCount, rows, columns } = leftOut;
  const some = (noun: string, items: readonly string[], count: number): string[] => {
    const more = count > MOST_NAMED ? ` and ${formatNumber(count - MOST_NAMED)} more` : '';
    return count === 0 ? [] : [`${noun}${count > 1 ? 's' : ''} ${items.slice(0, MOST_NAMED).join(', ')}${more}`];
  };
  const names = columns.map((column) => (headings[column - 1] ? `“${headings[column - 1]}”` : String(column)));
  return [...some('row', rows.map(String), rowCount), ...some('column', names, names.length)].join('; ') || undefined;
}

const MOST_NAMED = 8;
