import { DESIGN_SHEETS } from '../design-columns';
import { routesIn } from './design-routes';
import { pairName, type Inventory } from './inventory';
import type { FileContext } from './origin';
import { readDelimited } from './table/delimited/delimited';

const HEADER = new RegExp(`^"?${DESIGN_SHEETS.Routes.join('"?[,;\t]"?')}\\b`);

/** Any table, but that the routes of an exported design are its demands, and their legs are its links. */
export function readTextTable(text: string, context: FileContext): Inventory[] {
  const { origin, corrections, role, records = [] } = context;
  if (!HEADER.test(text) || corrections.table?.kind || corrections.tables?.['']?.kind)
    return readDelimited(text, context);
  const inventories = readDelimited(text, {
    ...context,
    records,
    corrections: { ...corrections, table: { ...corrections.table, kind: 'demands' } },
  });
  if (role === 'demands' || (role === undefined && context.knownNetwork.hasLinks)) return inventories;

  const legs = records.flatMap((record, index) =>
    routesIn(record).flatMap((sites) =>
      sites.slice(1).map((target, place) => ({ line: index + 2, source: sites[place], target, cost: null })),
    ),
  );
  const links = [...new Map(legs.map((leg) => [pairName(leg), leg])).values()];
  if (links.length === 0) throw origin.error(0, 'it has no routes.');
  return inventories.map((inventory, index) => (index === 0 ? { ...inventory, links } : inventory));
}
