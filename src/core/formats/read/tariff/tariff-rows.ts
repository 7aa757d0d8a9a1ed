// Reads the rows of a tariff, of quotes, or of circuits in place.

import { describeRange, isInRange } from '../../../network/attributes';
import { TARIFF_FIGURES, type TariffFigures } from '../../../network/tariff-columns';
import type { NumberFormat } from '../corrections';
import { inventoryOf, NO_LINK, type Inventory, type LinkRecord, type TariffRecord } from '../inventory';
import { quoted, type Origin } from '../origin';
import { filled, sameCells, textAt, type Cell, type Grid, type Row } from '../table/cells/grid';
import { nameOfColumn } from '../table/columns';
import { amountsIn } from '../table/list/amount-column';
import { attributeReader } from '../table/list/attribute-columns';
import { isRemark, skip } from '../table/list/list-rows';
import { flagOf, isFlag } from '../text/flags';
import { says, tokensOf } from '../text/headings';
import { isBlank, isFailedLookup, isRetired } from '../values/blanks';
import { readCosts } from '../values/quantities';
import { rateIn } from '../values/rates';
import { conversion, isLengthUnit, measureIn, unitOfHeading, usualUnit } from '../values/units';
import { hasPrices, type TariffLayout } from './tariff-layout';

const IN_SERVICE = /^(in (place|service|use)|live|active|current|existing|installed)$/i;
const CEASED = /^(ceased|cancell?ed|terminated|expired|disconnected)$/i;
const PERIODS = {
  month: /^(month|monthly|mrc|mo|pcm|monat|monatlich)$/,
  year: /^(year|yearly|annual|annum|yr|pa|jahr)$/,
  week: /^week(ly)?$/,
};

/** Currencies are written in many ways, but none converts into anything else. */
const isCurrency = (unit: string): boolean => unit !== '' && conversion(unit, unit) === undefined;

/** `areCircuits` where each row is in place today, whatever its columns say. */
export function readTariffRows(
  grid: Grid,
  layout: TariffLayout,
  format: NumberFormat,
  areCircuits: boolean,
): Inventory & { rows: Row[] } {
  const { origin } = grid;
  const { header, body, columns, fields, byCapacity, notes } = layout;
  const cells = new Cells(layout, format, origin);
  const attributesOf = attributeReader(layout, 'links', { origin, format });
  const [tariff, links]: [TariffRecord[], LinkRecord[]] = [[], []];

  const rows = body.filter((row) => isOnSale(row, layout, origin) && !sameCells(row, header));
  const written = { ...amountsIn(rows, layout, [fields.distance], { origin, format }), unitOf: undefined };
  const distances = fields.distance === undefined ? undefined : readCosts(written, { placeholders: 'literal' });
  for (const [place, row] of rows.entries()) {
    const { line } = row;
    const [source, target] = [fields.source, fields.target].map((column) => textAt(row, column));
    if (isBlank(source) !== isBlank(target))
      throw origin.error(line, `one end is missing beside ${quoted(isBlank(source) ? target : source)}.`);
    const ends = isBlank(source) ? undefined : { source, target };
    const isThere = areCircuits || IN_SERVICE.test(textAt(row, notes.status?.index));
    const inPlace =
      cells.figure(row, 'inPlace') ??
      (isThere && fields.inPlace === undefined ? (cells.figure(row, 'inPlace', fields.quantity) ?? 1) : undefined);
    const [exitFee, oneOff, rate] = (['exitFee', 'oneOff', 'rate'] as const).map((key) => cells.figure(row, key));
    const [carrier, name] = [fields.carrier, fields.name].map((column) => textAt(row, column));
    // A list of links with capacities and no prices sells each capacity at the link's own cost.
    const isAtLinkCost = !hasPrices(layout) && ends && !inPlace;
    const shared = { line, ...ends, inPlace: inPlace || undefined, exitFee, oneOff, rate: isAtLinkCost ? 1 : rate };
    let cheapest: number | undefined;
    for (const priced of byCapacity.length > 0 ? byCapacity : [undefined]) {
      const size = priced?.heading ?? textAt(row, fields.capacity);
      const capacity = cells.capacity(priced?.heading ?? row.cells[fields.capacity ?? -1], row, Boolean(priced));
      const cost = cells.figure(row, 'cost', priced?.index);
      if (priced && cost === undefined) continue;
      const ownName = name || (capacity.capacityUnit && /\D$/.test(size) ? size : '');
      const title = carrier && !name.includes(carrier) ? `${carrier} ${name || size}` : ownName;
      if (hasPrices(layout) && !inPlace && (cost ?? rate ?? oneOff) === undefined) {
        const message = `${quoted(title || size)} has no price.`;
        // Only Twopath's own column is known to leave out a price of 0.
        if (columns[fields.cost ?? -1]?.heading.toLowerCase() !== 'cost')
          throw origin.error(line, `${message} Give it one, or delete the row.`);
        origin.warn(line, `${message} It is taken to be free.`);
      }
      tariff.push({ ...shared, ...capacity, cost, name: title || undefined });
      if (rate === undefined && cost !== undefined) cheapest = Math.min(cost, cheapest ?? cost);
    }
    const cost = distances ? distances.costs[place] : (cheapest ?? null);
    if (ends) links.push({ line, ...ends, cost: cost === NO_LINK ? null : cost, ...attributesOf?.(row) });
  }
  if (tariff.length === 0) throw origin.error(0, 'it has no modules.');
  if (!hasPrices(layout))
    origin.warn(0, `it has no prices, so a module costs ${links.length > 0 ? 'what its link does' : 'nothing'}.`);
  for (const column of layout.unread.filter(({ numeric }) => numeric))
    origin.warn(0, `${nameOfColumn(column)} is not read.`);

  const priceHeadings = [fields.cost, fields.rate].flatMap((index) => tokensOf(columns[index ?? -1]?.heading ?? ''));
  const period = Object.entries(PERIODS).find(([, pattern]) => priceHeadings.some((word) => pattern.test(word)))?.[0];
  const { currency } = cells;
  const unit = distances ? (isLengthUnit(distances.unit) ? distances.unit : '') : currency;
  const parts = { links, unit, costsAreLengths: Boolean(distances), tariff: { rows: tariff, currency, period } };
  return { ...inventoryOf(origin, parts), rows };
}

function isOnSale(row: Row, { fields, notes }: TariffLayout, origin: Origin): boolean {
  const [status, first] = [textAt(row, notes.status?.index), String(filled(row)[0])];
  if (isRetired(status) || CEASED.test(status)) return skip(row, 'out of service', origin);
  if (textAt(row, fields.target) === '' && says(first, 'total')) return skip(row, 'a total', origin);
  return !isRemark(row) || textAt(row, fields.capacity) === first || skip(row, 'a remark', origin);
}

/** Reads a table's figures, and holds them to one currency. */
class Cells {
  currency?: string;
  /** Whether the capacities so far came with a unit. A bare number among those could mean anything. */
  #haveUnits?: boolean;

  constructor(
    readonly layout: TariffLayout,
    readonly format: NumberFormat,
    readonly origin: Origin,
  ) {}

  figure(row: Row, key: keyof TariffFigures, index = this.layout.fields[key]): number | undefined {
    const { layout, format, origin } = this;
    const [cell, heading] = [row.cells[index ?? -1], layout.columns[index ?? -1]?.heading];
    if (isBlank(cell) && !isFailedLookup(cell)) return undefined;
    if (key === 'inPlace' && isFlag(cell)) return Number(flagOf(cell, heading, origin, row.line));
    const { range = { min: 0 }, unit: kind } = TARIFF_FIGURES.find((figure) => figure.key === key) ?? {};
    const { value, unit } = measureIn(cell, format);
    if (!isInRange(value, range) || (unit !== '' && !(kind === 'cost' && isCurrency(unit))))
      throw origin.error(row.line, `${quoted(cell)} under ${quoted(heading)} must be ${describeRange(range)}.`);
    const named = [unit, usualUnit(textAt(row, layout.notes.currency?.index)), ...tokensOf(heading).map(unitOfHeading)];
    const currency = kind === 'cost' && named.find(isCurrency);
    if (!currency || currency === (this.currency ??= currency)) return value + 0;
    const clash = `${quoted(cell)} is in ${currency}, but other prices are in ${this.currency}`;
    throw origin.error(row.line, `${clash}. Convert them to one currency.`);
  }

  /** A capacity that heads a column of prices has its own unit. */
  capacity(cell: Cell | undefined, row: Row, isHeading: boolean): Pick<TariffRecord, 'capacity' | 'capacityUnit'> {
    const { layout, format, origin } = this;
    const heading = layout.columns[layout.fields.capacity ?? -1]?.heading ?? '';
    const stated = isHeading ? '' : textAt(row, layout.notes.unit?.index) || unitOfHeading(heading);
    const { value, unit: own } = rateIn(String(cell), format) ?? measureIn(cell, format);
    const unit = own || (rateIn(`1 ${stated}`)?.unit ?? usualUnit(stated));
    if (isBlank(cell)) throw origin.error(row.line, 'it has no capacity.');
    if (!(value >= 0) || isLengthUnit(own) || /\p{Sc}/u.test(own))
      throw origin.error(row.line, `${quoted(cell)} is no capacity. Write a number, or one such as 10G or 100 Mbps.`);
    const clash = unit ? 'a unit, but those above have none' : 'no unit, but those above have one';
    if (value > 0 && (unit !== '') !== (this.#haveUnits ??= unit !== ''))
      throw origin.error(row.line, `the capacity ${quoted(cell)} has ${clash}.`);
    return { capacity: value, capacityUnit: unit || undefined };
  }
}
