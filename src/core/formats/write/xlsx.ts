import type { AlignmentStyle, CellValue, WriteSheet } from 'hucre';
import { rangeRef, writeXlsx as workbookBytes } from 'hucre/xlsx';
import { InputError } from '../../input-error';
import { candidatesOf } from '../../network/candidates';
import { formatNumber } from '../../wording';
import { escapeControls } from '../cell-text';
import { additionsTo, designOf, type ExportContent } from './content';
import { decisionTables } from './decision-tables';
import { failureTable, graphTables, hubTable, routeTable, violationTable } from './design-tables';
import { summaryTable } from './summary-table';
import { demandTable, tariffTable, wholeTariffTable, type Cell, type Table } from './tables';

const MOST_ROWS = 1_048_575;
const TEXT_FORMAT = '@';
const HEADING_FONT = { name: 'Calibri', size: 11, bold: true };
/** These columns hold sentences, which are wrapped. No row can be higher than 409 points. */
const PROSE = {
  columns: ['value', 'message', 'upgrades'],
  width: 80,
  lettersAcross: 70,
  lineHeight: 15,
  mostLines: 27,
};

export async function writeXlsx(content: ExportContent): Promise<Uint8Array> {
  const { network } = content;
  const design = designOf(content);
  const linkCount = design?.links.length ?? candidatesOf(network).count;
  if (linkCount > MOST_ROWS) {
    throw new InputError(
      `${formatNumber(linkCount)} links are more than the ${formatNumber(MOST_ROWS)} rows of a worksheet. Use CSV.`,
    );
  }

  const { sites, links, pairs } = graphTables(network, design);
  const unlessEmpty = (table?: Table): Table | undefined => (table?.rows.length ? table : undefined);
  const tables: Record<string, Table | undefined> = {
    Links: links,
    Routes: design && routeTable(network, design),
    Sites: sites,
    Demands: unlessEmpty(demandTable(network)),
    Summary: design && summaryTable(content, design),
    Hubs: unlessEmpty(design && hubTable(network, design)),
    Failures: unlessEmpty(design && failureTable(network, design)),
    Violations: unlessEmpty(design && violationTable(network, design)),
    ...(design && decisionTables({ network, design }, additionsTo(content).baseline)),
    Tariff: unlessEmpty(design ? wholeTariffTable(network) : tariffTable(network, pairs)),
  };
  const sheets = Object.entries(tables).flatMap(([title, table]) => (table ? sheetOf(title, table) : []));
  // The sheets keep their places for scripts, but a reader who has orders to place begins at the summary.
  const activeSheet = tables.Orders && sheets.findIndex(({ name }) => name === 'Summary');
  return workbookBytes({ sheets, activeSheet, properties: { creator: 'Twopath', lastModifiedBy: 'Twopath' } });
}

function sheetOf(name: string, { columns, rows }: Table): WriteSheet {
  const sample = rows.slice(0, 1000);
  const looks = columns.map((header, column) => {
    const figures = rows.flatMap((row) => (typeof row[column] === 'number' ? row[column] : []));
    const widest = Math.max(header.length, ...sample.map((row) => String(row[column] ?? '').length));
    return { header, key: header, ...lookOf(header, figures, widest) };
  });
  const heading = ({ header, style }: (typeof looks)[number]) => ({
    value: header,
    // The filter's button covers the right of a heading.
    style: {
      font: HEADING_FONT,
      alignment: { ...style.alignment, ...(style.alignment.horizontal === 'right' && { indent: 2 }) },
    },
  });
  return {
    name,
    columns: looks,
    data: rows.map((row) => Object.fromEntries(columns.map((header, column) => [header, cellValue(row[column])]))),
    cells: new Map(looks.map((look, column) => [`0,${column}`, heading(look)])),
    rowDefs: rowHeights({ columns, rows }),
    freezePane: { rows: 1 },
    autoFilter: { range: rangeRef(0, 0, rows.length, columns.length - 1) },
  };
}

/** LibreOffice does not make a row higher for wrapped text by itself. */
function rowHeights({ columns, rows }: Table): Map<number, { height: number }> {
  const column = columns.findIndex((header) => PROSE.columns.includes(header));
  const heights = new Map<number, { height: number }>();
  for (const [index, row] of column < 0 ? [] : rows.entries()) {
    const paragraphs = String(row[column] ?? '').split('\n');
    const lines = paragraphs.reduce((sum, { length }) => sum + Math.max(1, Math.ceil(length / PROSE.lettersAcross)), 0);
    if (lines > 1) heights.set(index + 1, { height: PROSE.lineHeight * Math.min(lines, PROSE.mostLines) });
  }
  return heights;
}

/** Money shows its cents, and keeps every digit beneath. Words are indented, to stand clear of a figure on their left. */
function lookOf(header: string, figures: readonly number[], widest: number) {
  const isMoney = /cost|price|one_off|fee/.test(header) && figures.every((figure) => figure === 0 || figure >= 1);
  const isProse = PROSE.columns.includes(header);
  const words: AlignmentStyle = { horizontal: 'left', vertical: 'top', indent: 1, wrapText: isProse };
  const alignment: AlignmentStyle = figures.length === 0 || isProse ? words : { horizontal: 'right', vertical: 'top' };
  const money = figures.every(Number.isInteger) ? '#,##0' : '#,##0.00';
  return {
    width: Math.min(isProse ? PROSE.width : 60, 5 + widest),
    style: { alignment },
    // The text format keeps 007 and =1+1 as they are even after the cell has been edited.
    numFmt: figures.length === 0 ? TEXT_FORMAT : isMoney ? money : undefined,
  };
}

function cellValue(cell: Cell): CellValue {
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  // The library would write a name such as #N/A as that error.
  return typeof cell === 'string' ? escapeControls(cell).replace(/^#(?=[A-Z][A-Z_/0]+[!?]?$)/, '_x0023_') : cell;
}
