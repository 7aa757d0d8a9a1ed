import type { CellValue, WriteSheet } from 'hucre';
import { rangeRef, writeXlsx as workbookBytes } from 'hucre/xlsx';
import { InputError } from '../../input-error';
import { candidatesOf } from '../../network/candidates';
import { formatNumber } from '../../wording';
import { escapeControls } from '../cell-text';
import { additionsTo, designOf, type ExportContent } from './content';
import { decisionTables } from './decision-tables';
import { failureTable, graphTables, hubTable, routeTable, violationTable } from './design-tables';
import { summaryTable } from './summary-table';
import { demandTable, tariffTable, type Cell, type Table } from './tables';

const MOST_ROWS = 1_048_575;
const TEXT_FORMAT = '@';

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
    Tariff: design ? undefined : unlessEmpty(tariffTable(network, pairs)),
    ...(design && decisionTables({ network, design }, additionsTo(content).baseline)),
  };
  const sheets = Object.entries(tables).flatMap(([title, table]) => (table ? sheetOf(title, table) : []));
  // The sheets keep their places for scripts, but a reader who has orders to place begins at the summary.
  const activeSheet = tables.Orders && sheets.findIndex(({ name }) => name === 'Summary');
  return workbookBytes({ sheets, activeSheet, properties: { creator: 'Twopath', lastModifiedBy: 'Twopath' } });
}

function sheetOf(name: string, { columns, rows }: Table): WriteSheet {
  const sample = rows.slice(0, 1000);
  return {
    name,
    columns: columns.map((header, column) => ({
      header,
      key: header,
      width: Math.min(50, 4 + Math.max(header.length, ...sample.map((row) => String(row[column] ?? '').length))),
      // The text format keeps 007 and =1+1 as they are even after the cell has been edited.
      numFmt: rows.some((row) => typeof row[column] === 'number') ? undefined : TEXT_FORMAT,
    })),
    data: rows.map((row) => Object.fromEntries(columns.map((header, column) => [header, cellValue(row[column])]))),
    cells: new Map(columns.map((value, column) => [`0,${column}`, { value, style: { font: { bold: true } } }])),
    freezePane: { rows: 1 },
    autoFilter: { range: rangeRef(0, 0, rows.length, columns.length - 1) },
  };
}

function cellValue(cell: Cell): CellValue {
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  // The library would write a name such as #N/A as that error.
  return typeof cell === 'string' ? escapeControls(cell).replace(/^#(?=[A-Z][A-Z_/0]+[!?]?$)/, '_x0023_') : cell;
}
