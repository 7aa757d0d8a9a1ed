// Accounts for what a reading left out of a table, and checks that what it took makes sense.

import { counted, listed } from '../../../wording';
import { FIELDS_OF, type Field, type TableCorrections } from '../corrections';
import { quoted } from '../origin';
import type { LeftOut } from '../reading';
import { isNumeric } from '../values/numbers';
import { commonest, filled, textAt, widest, type Grid, type Row } from './cells/grid';
import { areNeighbours, hasFractions, headed, headedExactly, isAbout, nameOfColumn, overlap } from './columns';
import { shareAlike, shareOf, variety, withValues, type Column } from './columns';
import { isMatrixKind, type Doubt, type Layout } from './layout';
import { isLikelyAttribute } from './list/attribute-columns';
import { namedEnds } from './list/ends';
import { looksSurveyed, placesIn } from './list/places';

/** The parts of a table that a reading took something from. */
export interface Used {
  readonly header?: Row;
  readonly rows: readonly Row[];
  readonly columns: readonly number[];
}

const MOST_LISTED = 100;

export function leftOutOf({ rows, setAside = [] }: Grid, used: Used): LeftOut {
  const lines = [...setAside];
  // Both lists are in the order of their lines.
  let next = 0;
  for (const { line } of rows) {
    while (used.rows[next]?.line < line) next++;
    if (used.rows[next]?.line !== line && used.header?.line !== line) lines.push(line);
  }
  const taken = new Set(used.columns);
  const others = Array.from({ length: widest(used.rows) }, (_, index) => index).filter((index) => !taken.has(index));
  const columns = others.filter((index) => used.rows.some((row) => (row.cells[index] ?? '') !== ''));
  return {
    rowCount: lines.length,
    rows: lines.sort((a, b) => a - b).slice(0, MOST_LISTED),
    columns: columns.map((index) => index + 1),
  };
}

export function checkSense(grid: Grid, layout: Layout, used: Used, corrections: TableCorrections): Doubt[] {
  const doubts = [...lostRows(grid, used, corrections), ...hiddenCells(grid, used)];
  if (isMatrixKind(layout.kind)) return [...doubts, ...oddLabels(layout, used, corrections)];
  const isOpen = (field: Field): boolean => corrections.columns?.[field] === undefined;
  const spare = withValues(layout.columns).filter(({ index }) => !used.columns.includes(index));
  return [
    ...doubts,
    ...spareCosts(layout, spare, isOpen),
    ...emptyPrices(layout, spare, isOpen),
    ...spareCoordinates(layout, spare, isOpen),
    ...spareEnds(layout, spare, isOpen),
    ...betterEnds(layout, spare, isOpen),
    ...namesakes(layout, spare, isOpen),
    ...oddNames(layout, isOpen),
  ];
}

/** A row above the first one read that is as full of numbers as those below may be one of them. */
function lostRows({ rows, origin }: Grid, used: Used, { headerRow }: TableCorrections): Doubt[] {
  const sample = used.rows.slice(0, 200);
  const usual = commonest(sample.map((row) => filled(row).length));
  const hasNumbers = sample.some(({ cells }) => cells.some(isNumeric));
  const top = Math.min(used.header?.line ?? Infinity, sample.find(({ line }) => line > 0)?.line ?? Infinity);
  const lost = rows
    .slice(0, rows.findIndex(({ line }) => line === top) + 1)
    .find(
      (row) =>
        row.line < top &&
        filled(row).length >= Math.max(usual - Number(usual > 3), 2) &&
        (!hasNumbers || row.cells.some(isNumeric)),
    );
  if (!lost || headerRow !== undefined) return [];
  const where = used.header?.line === top ? `the header, in ${origin.unit} ${top}` : 'the table';
  return [{ line: lost.line, message: `this is above ${where}, and is skipped.` }];
}

/** A filter or a folded group hides rows that the planner may believe to be gone. */
function hiddenCells({ hiddenLines = [], hiddenColumns = [] }: Grid, used: Used): Doubt[] {
  const hidden = new Set(hiddenLines);
  const rows = hidden.size > 0 ? used.rows.filter(({ line }) => hidden.has(line)) : [];
  const columns = hiddenColumns.filter((index) => used.columns.includes(index));
  const doubts: Doubt[] = [];
  if (rows.length > 0) {
    const message = `${counted(rows.length, 'hidden row is', 'hidden rows are')} read: ${listed(
      rows.map(({ line }) => String(line)),
      5,
    )}.`;
    doubts.push({ message: `${message} To leave rows out, delete them, or copy the visible ones and paste them.` });
  }
  if (columns.length > 0) {
    const names = columns.map((index) =>
      used.header && textAt(used.header, index) ? quoted(textAt(used.header, index)) : String(index + 1),
    );
    doubts.push({
      message: `${counted(columns.length, 'hidden column is', 'hidden columns are')} read: ${listed(names)}.`,
    });
  }
  return doubts;
}

/** Numbers that are taken as labels may be a row or a column of costs. */
function oddLabels({ header, fields }: Layout, { rows, columns }: Used, corrections: TableCorrections): Doubt[] {
  if (header) {
    const odd = columns
      .map((column) => textAt(header, column))
      .find((label) => /^\d+[.,]\d*[1-9]/.test(label) && isNumeric(label));
    if (odd === undefined || corrections.headerRow !== undefined) return [];
    return [
      {
        line: header.line,
        message: `${quoted(odd)} is taken as the name of a site.`,
        instead: ['Read with no header', { headerRow: 0 }],
      },
    ];
  }
  const labels = rows.map((row) => textAt(row, fields.name));
  if (
    !labels.every(isNumeric) ||
    labels.every((label, i) => Number(label) === Number(labels[0]) + i) ||
    corrections.columns?.name
  )
    return [];
  return [
    {
      message: `the numbers ${listed(labels)} are taken as the names of its sites. If they are costs, the matrix has lost its first row.`,
    },
  ];
}

type Check = (layout: Layout, spare: readonly Column[], isOpen: (field: Field) => boolean) => Doubt[];

/** Where a cost was chosen, the choice has named its rivals already. */
const spareCosts: Check = ({ kind, fields }, spare, isOpen) => {
  if (kind === 'demands' || fields.cost !== undefined || !isOpen('cost')) return [];
  const hasDigits = (column: Column): boolean => shareOf(column, (value) => /\d/.test(value)) > 0;
  const column = headed(spare, 'cost').find((each) => hasDigits(each) && !isLikelyAttribute(each, 'sites'));
  if (!column || (kind === 'sites' && !isAbout(column, ['price', 'distance']))) return [];
  const message = `${nameOfColumn(column)} looks like a cost, but is left out.`;
  return [{ message, instead: kind === 'links' ? ['Use it', { columns: { cost: column.index + 1 } }] : undefined }];
};

/** Prices that were never filled in, or whose formulas have no saved results. */
const emptyPrices: Check = ({ fields, columns }, _, isOpen) => {
  const taken = columns[fields.cost ?? -1] as Column | undefined;
  const price = headedExactly(columns, 'price');
  if (!taken || !price || price.values.length > 0 || isAbout(taken, ['price']) || !isOpen('cost')) return [];
  return [{ message: `${nameOfColumn(price)} is empty, so costs are taken from ${nameOfColumn(taken)}.` }];
};

const spareCoordinates: Check = ({ kind, fields }, spare, isOpen) => {
  const placeFields = FIELDS_OF[kind].filter((field) => /itude$|point$|^route$/i.test(field));
  if (!placeFields.every(isOpen)) return [];
  const places = placesIn(spare)
    .flat()
    .filter((place) => !place.isUnheaded || looksSurveyed(place));
  const isLocated = placeFields.some((field) => fields[field] !== undefined);
  const lone = [
    ...headed(spare, 'latitude'),
    ...headed(spare, 'longitude'),
    ...(isLocated ? [] : headed(spare, 'point')),
  ];
  const found = new Set([
    ...places.flatMap(({ y, x, point }) => [y, x, point].filter((column) => column !== undefined)),
    ...spare.filter(({ geometry }) => geometry),
    ...lone.filter((column) => !isAbout(column, ['cost']) && shareOf(column, (value) => /\d/.test(value)) > 0.5),
  ]);
  if (found.size === 0) return [];
  const [names, verbs] = [
    listed([...found].sort((a, b) => a.index - b.index).map(nameOfColumn), 4),
    found.size > 1 ? ['look', 'are'] : ['looks', 'is'],
  ];
  return [{ message: `${names} ${verbs[0]} like coordinates, but ${verbs[1]} left out.` }];
};

/** A column that names the same sites as the ones that were read is the far end of something. */
const spareEnds: Check = ({ kind, fields, columns }, spare, isOpen) => {
  const keys = [fields.source, fields.target, fields.name, fields.id].flatMap((index) => columns[index ?? -1] ?? []);
  const namesSites = (column: Column): boolean =>
    (!column.numeric || isAbout(column, ['target', 'neighbour'])) &&
    keys.some((key) => overlap(key, column) > 0 && areNeighbours(key, column)) &&
    keys.every((key) => shareAlike(column, key) < 0.5);
  const column = spare.find(namesSites) ?? (kind === 'sites' ? headedExactly(spare, 'target') : undefined);
  if (!column || !isOpen(kind === 'sites' ? 'name' : 'target') || /^(via|backup)/.test(column.heading)) return [];
  if (kind !== 'sites')
    return [{ message: `${nameOfColumn(column)} names sites too, but is left out: a row joins only two.` }];
  const source = keys.reduce((best, key) => (overlap(key, column) > overlap(best, column) ? key : best), keys[0]);
  const instead =
    source &&
    (['Read as links', { kind: 'links', columns: { source: source.index + 1, target: column.index + 1 } }] as const);
  return [{ message: `${nameOfColumn(column)} looks like the far end of a link, but is left out.`, instead }];
};

/** A cable's ends may be named twice, as devices and as their ports. Links that never meet were read by the ports. */
const betterEnds: Check = ({ fields, columns }, spare, isOpen) => {
  const taken = [fields.source, fields.target].flatMap((index) => columns[index ?? -1] ?? []);
  if (taken.length < 2 || !isOpen('source') || overlap(taken[0], taken[1]) > 0) return [];
  const ends = namedEnds(spare);
  if (!ends || !areNeighbours(...ends)) return [];
  const [source, target] = ends.map(({ index }) => index + 1);
  const [used, others] = [taken, ends].map((pair) => pair.map(nameOfColumn).join(' and '));
  return [
    {
      message: `the two ends are taken from ${used}, not ${others}.`,
      instead: ['Use those', { columns: { source, target } }],
    },
  ];
};

/** Portland in Oregon and Portland in Maine are one site, if only the towns are read. */
const namesakes: Check = ({ fields: { source, target }, columns }, spare) => {
  const regions = namedEnds(spare.filter((column) => isAbout(column, ['region'])));
  if (!regions || source === undefined || target === undefined) return [];
  const places = [source, target].flatMap((index, end) =>
    columns[index].cells.map((name, row) => [name, regions[end].cells[row]] as const),
  );
  const regionOf = new Map(places.filter(([, region]) => region !== ''));
  const [name, region] = places.find(([name, region]) => region !== '' && regionOf.get(name) !== region) ?? [];
  if (name === undefined) return [];
  const both = `${quoted(name)} is in both ${quoted(region)} and ${quoted(regionOf.get(name))}`;
  return [{ message: `${both}, and is read as one site. If these are two, give them different names.` }];
};

const DITTO = /^(["”″〃]|''|-+ ?(do|"|ditto) ?-+|ditto|同上)$/i;

/** Names that are all alike, or that are dates, amounts or sentences, come from the wrong column. */
function oddNames({ kind, fields, columns }: Layout, isOpen: (field: Field) => boolean): Doubt[] {
  const named = (kind === 'sites' ? (['name'] as const) : (['source', 'target'] as const)).filter(isOpen);
  const keys = named.flatMap((field) => columns[fields[field] ?? -1] ?? []);
  const rows = keys[0]?.values.length ?? 0;
  const isData = (value: string): boolean =>
    /^\d{4}-\d\d-\d\d|^\d\d?:\d\d$|:\/\/|^[[{]|^(true|false|yes|no)$|.{100}/i.test(value);
  const odd = keys.find((key) => shareOf(key, isData) > 0.5 || (kind === 'sites' && hasFractions(key)));
  if (odd)
    return [
      {
        message: `${nameOfColumn(odd)} names the sites, but holds values such as ${quoted(odd.values[0])}. Correct the columns.`,
      },
    ];
  const ditto = keys.flatMap(({ values }) => values).find((value) => DITTO.test(value));
  if (ditto) return [{ message: `${quoted(ditto)} is read as a site. If it is a ditto mark, write the name instead.` }];
  const distinct = variety(...keys);
  const areAlike =
    kind === 'sites' ? distinct * 2 <= rows && rows > 2 : rows > 3 && rows > 2 * distinct * (distinct - 1);
  // Many services between two sites are no slip where the headings name the ends.
  if (!areAlike || headedExactly(keys, 'source')) return [];
  return [
    {
      message: `its rows have only ${counted(distinct, 'name')} among them, in ${listed(keys.map(nameOfColumn))}. If those are no sites, correct the columns.`,
    },
  ];
}
