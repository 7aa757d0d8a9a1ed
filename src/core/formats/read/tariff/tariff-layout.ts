// Where the header of a tariff, a list of quotes or a list of circuits is, and what its columns are.

import { TARIFF_FIGURES, type TariffFigures } from '../../../network/tariff-columns';
import type { TableCorrections } from '../corrections';
import { pairName } from '../inventory';
import type { Grid, Row } from '../table/cells/grid';
import { Assignment, chosenColumns, columnsOf, headed, type Column, type Fields } from '../table/columns';
import { TITLE_ROWS, type Doubt } from '../table/layout';
import { assignAttributes } from '../table/list/attribute-columns';
import { namedEnds } from '../table/list/ends';
import { mentions, tokensOf } from '../text/headings';
import { rateIn } from '../values/rates';
import { conversion, unitOfHeading } from '../values/units';

export interface TariffLayout {
  readonly header: Row;
  readonly body: readonly Row[];
  readonly columns: readonly Column[];
  readonly fields: Fields;
  /** Columns that are each headed by a capacity, such as 10G, and hold its prices. */
  readonly byCapacity: readonly Column[];
  /** Columns that say more about each row: its unit of capacity, its currency, its status. */
  readonly notes: { readonly unit?: Column; readonly currency?: Column; readonly status?: Column };
  readonly unread: readonly Column[];
  readonly doubts: readonly Doubt[];
}

/** "Installation cost" is a one-off charge and "cost per km" a rate, so the plain price is looked for last. */
const FIGURE_ORDER: readonly (keyof TariffFigures)[] = ['exitFee', 'oneOff', 'inPlace', 'rate', 'capacity', 'cost'];

const NO_FIGURE = / (date|days|weeks|notice|term|id|per [kmgt]bps) /;
const NAMES = [
  / (circuit|ref|reference) /,
  / (name|module|product|service|aircraft|vehicle|truck) /,
  / (type|id|description) /,
];

const wordsOf = ({ heading }: Column): string => ` ${tokensOf(heading).join(' ')} `;
const widthOf = (row?: Row): number => row?.cells.filter(Boolean).length ?? 0;
/** A header has no figures, and only narrower titles stand above it. */
const isData = (row: Row, above?: Row): boolean =>
  row.cells.some((cell) => /^-?[\d.,]+$/.test(String(cell))) || widthOf(above) >= widthOf(row);

/** `undefined` where no row heads a column of capacities. */
export function tariffLayout(grid: Grid, corrections: TableCorrections): TariffLayout | undefined {
  for (const [place, header] of grid.rows.slice(0, TITLE_ROWS).entries()) {
    const isChosen = header.line === corrections.headerRow;
    if (!isChosen && (corrections.headerRow || isData(header, grid.rows[place - 1]))) continue;
    // The headings alone rule out most rows, before any column is gathered.
    const mayHead = isChosen || corrections.columns?.capacity || assign(columnsOf(header, []), {}).hasCapacities;
    if (!mayHead) continue;
    const body = grid.rows.slice(place + 1);
    const columns = columnsOf(header, body);
    const chosen = chosenColumns(columns, corrections);
    if (typeof chosen === 'string') continue;
    const { hasCapacities, ...assigned } = assign(columns, chosen);
    if (hasCapacities && (isChosen || widthOf(header) > 1 || columns.length === 1))
      return { header, body, columns, ...assigned };
  }
  return undefined;
}

function assign(columns: readonly Column[], chosen: Assignment['chosen']) {
  const left = new Assignment(columns, chosen);
  const take = (pattern: RegExp, isFit: (column: Column) => boolean = () => true): Column | undefined =>
    left.free.find((column) => pattern.test(wordsOf(column)) && isFit(column));
  const isFigure = (column: Column): boolean => !NO_FIGURE.test(wordsOf(column));
  const own = (name: string): Column | undefined =>
    left.free.find((column) => wordsOf(column) === ` ${name.replace('_', ' ')} `);
  const figures = FIGURE_ORDER.flatMap((key) => TARIFF_FIGURES.filter((figure) => figure.key === key));

  const exact = figures.map(({ column }) => own(column));
  left.free = left.free.filter((column) => !exact.includes(column));
  const byCapacity = exact[FIGURE_ORDER.indexOf('capacity')] ? [] : left.free.filter(({ heading }) => rateIn(heading));
  left.free = left.free.filter((column) => !byCapacity.includes(column));
  const ends = namedEnds(left.free.filter((column) => !/ (date|contract) /.test(wordsOf(column))));
  left.assign('source', ends?.[0]);
  left.assign('target', ends?.[1]);
  const guesses: Partial<Record<keyof TariffFigures, () => Column | undefined>> = {
    capacity: () =>
      left.free.find(({ heading }) => !mentions(heading, 'price') && conversion(unitOfHeading(heading), 'bps')),
    cost: () => headed(left.free.filter(isFigure), 'price')[0],
  };
  figures.forEach(({ key, column, otherHeadings }, place) => {
    const words = [column.replace('_', ' '), ...otherHeadings].filter((word) => word !== 'rate');
    const likely = words.map((word) => take(new RegExp(` ${word} `), isFigure)).find(Boolean);
    left.assign(
      key,
      exact[place] ?? (key === 'capacity' && byCapacity.length > 1 ? undefined : (likely ?? guesses[key]?.())),
    );
  });
  left.assign('carrier', take(/ (carrier|provider|supplier|vendor|operator|anbieter) /));
  left.assign('quantity', take(/ (quantity|qty|count|number of) /));
  left.assign('distance', headed(left.free, 'distance')[0]);
  const notes = { unit: take(/^ (\w+ )?units? $/), currency: take(/ currency /), status: take(/ status /) };
  left.free = left.free.filter((column) => !Object.values(notes).includes(column));
  left.assign('name', own('name') ?? NAMES.map((pattern) => take(pattern)).find(Boolean));
  const doubts = ends ? assignAttributes(left, 'links') : [];
  const isWide = left.fields.capacity === undefined && byCapacity.length > 1 && ends !== undefined;
  const hasCapacities = isWide || left.fields.capacity !== undefined;
  return { fields: left.fields, byCapacity: isWide ? byCapacity : [], notes, unread: left.free, doubts, hasCapacities };
}

export function hasPrices({ fields, byCapacity }: TariffLayout): boolean {
  return byCapacity.length > 0 || (fields.cost ?? fields.rate ?? fields.oneOff) !== undefined;
}

/** Whether reading it as plain links would lose something: it has a tariff's own columns, or several sizes for a pair. */
export function isPlainlyTariff(layout: TariffLayout): boolean {
  const { fields, columns, byCapacity } = layout;
  if (!hasPrices(layout)) return false;
  if (fields.source === undefined)
    return !columns.some(({ heading }) => /^(lat|lon|x$|y$|site|city|node)/i.test(heading));
  if (byCapacity.length > 0 || (fields.oneOff ?? fields.inPlace ?? fields.exitFee) !== undefined) return true;
  const [sources, targets, sizes] = [fields.source, fields.target, fields.capacity].map(
    (index) => columns[index ?? 0].cells,
  );
  const pairs = sources.map((source, row) => pairName({ source, target: targets[row] }));
  return new Set(pairs.map((pair, row) => pair + sizes[row])).size > new Set(pairs).size;
}
