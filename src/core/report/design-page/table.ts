import { decimalPlaces, sumDecimals } from '../../network/decimals';
import { counted, formatNumber, rounded } from '../../wording';
import { html, type Markup } from '../markup';

interface Heading {
  readonly label: string;
  /** Written under the label. */
  readonly unit?: string;
}

/** Words stand to the left and figures to the right. A figure that is `undefined` leaves its cell blank. */
export type Column<Row> = Heading &
  (
    | { text(row: Row): string }
    | { figure(row: Row): number | undefined; places?: number; isSummed?: boolean; isMoney?: boolean }
  );

/** More rows would make the page slow to open, and a book to print. */
export const MOST_ROWS = 5000;
/** On a screen, a longer table scrolls in a box of its own, so that the sections after it stay in reach. */
const MOST_UNBOXED = 30;
/** Row names up to this many letters keep to one line, and leave the wrapping to other columns. */
const LONGEST_UNBROKEN = 44;

/** The first column names each row. Totals are over all rows, even those that are left out. */
export function table<Row>(label: string, rows: readonly Row[], wanted: readonly (Column<Row> | false)[]): Markup {
  const columns = wanted.filter((column) => column !== false).map((column) => written(column, rows));
  const line = (cells: readonly string[]): Markup => {
    const rest = cells.map((cell, i) =>
      columns[i].isFigure ? html`<td>${cell}</td>` : html`<td class="t">${cell}</td>`,
    );
    // prettier-ignore
    return html`<tr><th scope="row">${cells[0]}</th>${rest.slice(1)}</tr>\n`;
  };
  const headings = columns.map(
    ({ label, unit, isFigure }) =>
      html`<th scope="col" class="${isFigure ? '' : 't'}">${label}${!!unit && html`<small>${unit}</small>`}</th>`,
  );
  const areNamesShort = rows.slice(0, MOST_ROWS).every((row) => columns[0].cell(row).length <= LONGEST_UNBROKEN);
  const totals = columns.map(({ total }, index) => (index === 0 ? 'Total' : total));
  const cut = `Only the first ${formatNumber(MOST_ROWS)} of ${counted(rows.length, 'row')} are listed.`;
  return html`${rows.length > MOST_ROWS && html`<p class="caveat">${cut} The workbook and CSV exports have them all.</p>`}
    <div class="table ${rows.length > MOST_UNBOXED && 'boxed'}" role="group" aria-label="${label}" tabindex="0">
      <table aria-label="${label}" class="${areNamesShort && 'short-names'}">
        <thead>
          <tr>
            ${headings}
          </tr>
        </thead>
        <tbody>
          ${rows.slice(0, MOST_ROWS).map((row) => line(columns.map(({ cell }) => cell(row))))}
        </tbody>
        ${
          totals.slice(1).some(Boolean) &&
          html`<tfoot>
            ${line(totals)}
          </tfoot>`
        }
      </table>
    </div>`;
}

interface WrittenColumn<Row> extends Heading {
  readonly isFigure: boolean;
  readonly cell: (row: Row) => string;
  readonly total: string;
}

function written<Row>(column: Column<Row>, rows: readonly Row[]): WrittenColumn<Row> {
  if ('text' in column) return { ...column, isFigure: false, cell: column.text, total: '' };
  const values = rows.flatMap((row) => column.figure(row) ?? []);
  const places = column.places ?? (column.isMoney ? centsIn(values) : placesFor(values));
  const fixed = new Intl.NumberFormat('en-US', { minimumFractionDigits: places, maximumFractionDigits: places });
  // A figure that is small but not nothing must not read as 0.
  const format = (value?: number): string =>
    value === undefined ? '' : value > 0 && value < 10 ** -places ? formatNumber(rounded(value)) : fixed.format(value);
  const total = column.isSummed ? format(sumDecimals(values)) : '';
  return { ...column, isFigure: true, cell: (row) => format(column.figure(row)), total };
}

/** A price that goes on an order keeps its cents. */
function centsIn(values: readonly number[]): number {
  return values.every(Number.isInteger) ? 0 : 2;
}

/** One number of decimals for a column, so that its digits line up: enough for three digits of a typical figure. */
function placesFor(values: readonly number[]): number {
  const sorted = values.filter((value) => value > 0).sort((a, b) => a - b);
  if (sorted.length === 0) return 0;
  const given = sorted.reduce((places, value) => decimalPlaces(value, places), 0);
  return Math.min(given, Math.max(0, 2 - Math.floor(Math.log10(sorted[sorted.length >> 1]))));
}
