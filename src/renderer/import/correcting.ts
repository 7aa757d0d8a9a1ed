import type { ImportFile } from '../../contract/imports';
import { FIELDS_OF, overlaid } from '../../core/formats/read/corrections';
import type { Corrections, Field, TableCorrections } from '../../core/formats/read/corrections';
import type { Offer, TableAccount } from '../../core/formats/read/reading';
import { ATTRIBUTES } from '../../core/network/attributes';

// A correction drops those that rested on the guess which it replaces, so that they are guessed afresh.

export function correctFile(file: ImportFile, corrections: Corrections): ImportFile {
  if (corrections.format) return { ...file, corrections: { encoding: file.corrections?.encoding, ...corrections } };
  const tables = corrections.separator ? undefined : file.corrections?.tables;
  return { ...file, corrections: { ...file.corrections, tables, ...corrections } };
}

export function correctTable(
  file: ImportFile,
  { title }: Pick<TableAccount, 'title'>,
  corrections: TableCorrections,
): ImportFile {
  const tables = file.corrections?.tables;
  const reshaped = corrections.kind !== undefined || corrections.headerRow !== undefined;
  const table = { ...tables?.[title], ...(reshaped && { columns: undefined }), ...corrections };
  // A role would keep only its own kind of table.
  const role = corrections.kind && corrections.kind !== 'ignored' ? undefined : file.role;
  return { ...file, role, corrections: { ...file.corrections, tables: { ...tables, [title]: table } } };
}

/** The tables that a sheet or a text is cut into are new ones, so nothing that was said of the old ones holds. */
export function splitTable(file: ImportFile, { title }: TableAccount, blocks: number[]): ImportFile {
  const isPart = (other: string): boolean => other.startsWith(`${title} from `.trimStart());
  const others = Object.entries(file.corrections?.tables ?? {}).filter(([other]) => !isPart(other));
  return {
    ...file,
    corrections: { ...file.corrections, tables: { ...Object.fromEntries(others), [title]: { blocks } } },
  };
}

export function takeOffer(file: ImportFile, { corrections }: Offer): ImportFile {
  const { tables = {}, ...rest } = corrections;
  return Object.entries(tables).reduce(
    (corrected, [title, table]) => {
      const isReshaped = table.kind !== undefined || table.headerRow !== undefined;
      if (isReshaped) return correctTable(corrected, { title }, table);
      return { ...corrected, corrections: overlaid(corrected.corrections ?? {}, { tables: { [title]: table } }) };
    },
    correctFile(file, rest),
  );
}

type Shown = Required<Omit<TableCorrections, 'pointOrder' | 'blocks'>> & Pick<TableCorrections, 'pointOrder'>;

/** The account with the planner's corrections laid over it: a reading that fails may not get as far as them. */
export function asCorrected(file: ImportFile, table: TableAccount): Shown {
  const { kind, headerRow, numberFormat, pointOrder, columns = {} } = file.corrections?.tables?.[table.title] ?? {};
  const guessed = Object.entries(table.columns).filter(([, column]) => !Object.values(columns).includes(column));
  return {
    kind: kind ?? table.kind,
    headerRow: headerRow ?? table.headerRow,
    numberFormat: numberFormat ?? table.numberFormat,
    pointOrder: table.pointOrder && (pointOrder ?? table.pointOrder),
    columns: { ...Object.fromEntries(guessed), ...columns },
  };
}

/** Gives a column a field, or none. All else stays as shown, so that no new guess moves it. */
export function assignColumn(file: ImportFile, table: TableAccount, column: number, chosen?: Field): ImportFile {
  const { kind, headerRow, columns: current } = asCorrected(file, table);
  const placeOf = (field: Field): number | string | null =>
    field === chosen ? column : current[field] === column ? null : (current[field] ?? null);
  // A requirement is never guessed, and goes on being proposed until it is decided.
  const isUndecided = (field: Field): boolean =>
    field !== chosen && !(field in current) && REQUIREMENT_FIELDS.has(field);
  const decided = FIELDS_OF[kind].filter((field) => !isUndecided(field));
  const columns = Object.fromEntries(decided.map((field) => [field, placeOf(field)]));
  return { ...correctTable(file, table, { kind, headerRow, columns }), role: file.role };
}

const REQUIREMENT_FIELDS = new Set<Field>(
  Object.values(ATTRIBUTES).flatMap((list) => list.flatMap(({ key, role }) => (role === 'requirement' ? key : []))),
);
