// Which of a file's tables are a tariff, quotes or circuits in place.

import { areDesignLinks } from '../../design-columns';
import type { TableCorrections } from '../corrections';
import type { Inventory } from '../inventory';
import type { FileContext, Origin } from '../origin';
import type { TableAccount } from '../reading';
import type { Grid } from '../table/cells/grid';
import { doubt, hintOf, voice } from '../table/layout';
import { leftOutOf } from '../table/sense';
import { enterLayout } from '../table/table';
import { tokensOf } from '../text/headings';
import { hasPrices, isPlainlyTariff, tariffLayout, type TariffLayout } from './tariff-layout';
import { readTariffRows } from './tariff-rows';

export interface Table {
  readonly grid: Grid;
  readonly corrections: TableCorrections;
  readonly account: TableAccount;
}

const OF_TODAY = / (current|existing|today|in place|in service|installed|inventory|contracts?|as is|bestand) /;
const ON_SALE = / (quotes?|quotations?|offers?|tariffs?|prices?|pricing|angebote?) /;

const TAKEN_AS_CIRCUITS = doubt('its rows are taken as circuits that are in place today.', 'Read as quotes', {
  kind: 'tariff',
});

export function offerTariff(what: string, origin: Origin): void {
  const message = `it lists ${what} with their prices, which are left out.`;
  origin.offer(0, message, 'Use them as the tariff', { modules: 'listed' });
}

/** Reads the tables that the planner has called a tariff and, where nothing is said, those that plainly are one. */
export function readTariffTables(tables: readonly Table[], context: FileContext): Map<Table, Inventory> {
  const { origin, role, corrections } = context;
  const isAsked = corrections.modules === 'listed';
  const wordsOf = ({ grid }: Table): string =>
    ` ${tokensOf(grid.caption || grid.title || origin.name.replace(/^.*[/\\]/, '')).join(' ')} `;
  const isNamed = ({ corrections: { kind } }: Table): boolean => kind === 'tariff' || kind === 'circuits';
  const isOpen = (table: Table): boolean | undefined =>
    table.corrections.kind === undefined &&
    role !== 'sites' &&
    role !== 'demands' &&
    ((role && tables.length === 1) || hintOf(wordsOf(table)) !== 'demands');

  const found = tables.flatMap((table) => {
    const layout = isNamed(table) || isOpen(table) ? tariffLayout(table.grid, table.corrections) : undefined;
    if (!layout && isNamed(table))
      throw table.grid.origin.error(0, 'it has no column of capacities. Head one “capacity”.');
    // An exported design has sizes and prices too, but they are not on sale.
    const isDesign = !isNamed(table) && areDesignLinks(layout?.columns.map(({ heading }) => heading) ?? []);
    return layout && !isDesign ? { table, layout } : [];
  });
  const priced = found.filter(
    ({ layout }) => hasPrices(layout) && (layout.fields.source !== undefined || isPlainlyTariff(layout)),
  );
  const isTaken = isAsked || (!corrections.modules && priced.some(({ layout }) => isPlainlyTariff(layout)));
  const taken = found.filter(
    (each) => isNamed(each.table) || (isTaken && (priced.includes(each) || priced.length === 0)),
  );
  if (taken.length === 0 && priced.length > 0) offerTariff('capacities', origin);
  if (isTaken && !isAsked && taken.some(({ layout }) => layout.fields.source !== undefined))
    origin.offer(0, 'it is read as quotes, so links are bought in sizes.', 'Read as plain links', { modules: 'none' });

  const hasQuotes = taken.some(({ table }) => ON_SALE.test(wordsOf(table)));
  return new Map(
    taken.map(({ table, layout }) => {
      const [words, { fields, notes }] = [wordsOf(table), layout];
      const mayBeCircuits =
        fields.source !== undefined && fields.inPlace === undefined && !notes.status && !ON_SALE.test(words);
      const looksSo =
        OF_TODAY.test(words) ||
        (hasQuotes && / circuits? /.test(words)) ||
        (fields.exitFee !== undefined && fields.oneOff === undefined);
      const areCircuits = isNamed(table) ? table.corrections.kind === 'circuits' : mayBeCircuits && looksSo;
      if (areCircuits && !isNamed(table)) voice(table.grid, [TAKEN_AS_CIRCUITS]);
      return [table, readAs(table, layout, areCircuits)];
    }),
  );
}

function readAs({ grid, corrections, account }: Table, layout: TariffLayout, areCircuits: boolean): Inventory {
  const { header, body, columns, fields, byCapacity, notes } = layout;
  const formatOf = enterLayout(account, grid, { ...layout, kind: areCircuits ? 'circuits' : 'tariff' }, corrections);
  const others = [...byCapacity, ...Object.values(notes)].flatMap((column) => column?.index ?? []);
  const used = [...Object.values(fields), ...others];
  const names = [fields.source, fields.target, fields.name];
  const amounts = used.filter((index) => columns[index].numeric && !names.includes(index));
  const format = formatOf(body, amounts);
  voice(grid, layout.doubts);
  const { rows, ...inventory } = readTariffRows(grid, layout, format, areCircuits);
  account.leftOut = leftOutOf(grid, { header, rows, columns: used });
  return inventory;
}
