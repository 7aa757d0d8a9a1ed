// Reads the rows of a tariff, of quotes, or of circuits in place.

import { describeRange, isInRange } from '../../../network/attributes';
import { tidy } from '../../../network/decimals';
import { TARIFF_FIGURES, type TariffFigures } from '../../../network/tariff-columns';
import type { NumberFormat } from '../corrections';
import { inventoryOf, type Inventory, type LinkRecord, type TariffRecord } from '../inventory';
import { quoted, type Origin } from '../origin';
import { filled, sameCells, textAt, type Grid, type Row } from '../table/cells/grid';
import { nameOfColumn, type Column } from '../table/columns';
import { attributeReader } from '../table/list/attribute-columns';
import { isRemark } from '../table/list/list-rows';
import { flagOf, isFlag } from '../text/flags';
import { says, tokensOf } from '../text/headings';
import { isBlank, isFailedLookup, isRetired } from '../values/blanks';
import { valueOf, writtenNumber } from '../values/numbers';
import { rateIn } from '../values/rates';
import { conversion, isLengthUnit, unitOfHeading, usualUnit } from '../values/units';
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

  const rows = body.filter((row) => !isAside(row, layout, origin) && !sameCells(row, header));
  for (const row of rows) {
    const { line } = row;
    const [source, target] = [fields.source, fields.target].map((column) => textAt(row, column));
    if (isBlank(source) !== isBlank(target))
      throw origin.error(line, `one end is missing beside ${quoted(isBlank(source) ? target : source)}.`);
    const ends = isBlank(source) ? undefined : { source, target };
    const isThere = areCircuits || IN_SERVICE.test(textAt(row, notes.status?.index));
    const inPlace =
      cells.figure(row, 'inPlace') ??
      (isThere && fields.inPlace === undefined ? (cells.figure(row, 'inPlace', fields.quantity) ?? 1) : undefined);
    const shared = {
      line,
      ...ends,
      inPlace: inPlace || undefined,
      exitFee: cells.figure(row, 'exitFee'),
      oneOff: cells.figure(row, 'oneOff'),
      rate: cells.figure(row, 'rate'),
    };
    const offers =
      byCapacity.length > 0
        ? byCapacity
            .map(({ heading, index }) => ({
              size: heading,
              ...cells.capacity(heading, line),
              cost: cells.figure(row, 'cost', index),
            }))
            .filter(({ cost }) => cost !== undefined)
        : [
            {
              size: textAt(row, fields.capacity),
              ...cells.capacity(row.cells[fields.capacity ?? -1], line, row),
              cost: cells.figure(row, 'cost'),
            },
          ];

    for (const { size, ...offer } of offers) {
      const [carrier, name] = [fields.carrier, fields.name].map((column) => textAt(row, column));
      const title =
        carrier && !name.includes(carrier)
          ? `${carrier} ${name || size}`
          : name || (offer.capacityUnit && /\D$/.test(size) ? size : '');
      if (hasPrices(layout) && !inPlace && (offer.cost ?? shared.rate ?? shared.oneOff) === undefined) {
        const message = `${quoted(title || size)} has no price.`;
        // Only Twopath's own column is known to leave out a price of 0.
        if (columns[fields.cost ?? -1]?.heading.toLowerCase() !== 'cost')
          throw origin.error(line, `${message} Give it one, or delete the row.`);
        origin.tally('free', line, () => `${message} It is taken to be free.`);
      }
      // A list of links with capacities and no prices sells each capacity at the link's own cost.
      tariff.push({
        ...shared,
        ...offer,
        name: title || undefined,
        ...(!hasPrices(layout) && ends && !inPlace && { rate: 1 }),
      });
    }
    const cheapest =
      shared.rate === undefined && offers.length > 0
        ? Math.min(...offers.map(({ cost = Infinity }) => cost))
        : Infinity;
    const cost =
      fields.distance === undefined ? (cheapest < Infinity ? cheapest : null) : (cells.distance(row) ?? null);
    if (ends) links.push({ line, ...ends, cost, ...attributesOf?.(row) });
  }
  if (tariff.length === 0) throw origin.error(0, 'it has no modules.');
  if (!hasPrices(layout))
    origin.warn(0, `it has no prices, so a module costs ${links.length > 0 ? 'what its link does' : 'nothing'}.`);
  for (const column of layout.unread.filter(({ numeric }) => numeric))
    origin.warn(0, `${nameOfColumn(column)} is not read.`);

  const priceHeadings = [fields.cost, fields.rate].flatMap((index) => tokensOf(columns[index ?? -1]?.heading ?? ''));
  const period = Object.entries(PERIODS).find(([, pattern]) => priceHeadings.some((word) => pattern.test(word)))?.[0];
  const distanceUnit = unitOfHeading(columns[fields.distance ?? -1]?.heading ?? '');
  const unit =
    fields.distance === undefined
      ? { unit: cells.currency, costsAreLengths: false }
      : { unit: isLengthUnit(distanceUnit) ? distanceUnit : '', costsAreLengths: true };
  return {
    ...inventoryOf(origin, { links, ...unit, tariff: { rows: tariff, currency: cells.currency, period } }),
    rows,
  };
}

function isAside(row: Row, { fields, notes }: TariffLayout, origin: Origin): boolean {
  const status = textAt(row, notes.status?.index);
  const isTotal = textAt(row, fields.target) === '' && says(String(filled(row)[0]), 'total');
  const what =
    isRetired(status) || CEASED.test(status)
      ? 'out of service'
      : isTotal
        ? 'a total'
        : isRemark(row) && textAt(row, fields.capacity) !== String(filled(row)[0])
          ? 'a remark'
          : undefined;
  if (what) origin.tally(what, row.line, () => `${quoted(filled(row).join(', '))} is taken as ${what}, and skipped.`);
  return what !== undefined;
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
    const column = this.layout.columns[index ?? -1] as Column | undefined;
    const cell = row.cells[index ?? -1];
    if (!column || (isBlank(cell) && !isFailedLookup(cell))) return undefined;
    if (key === 'inPlace' && isFlag(cell)) return Number(flagOf(cell, column.heading, this.origin, row.line));
    const { range = { min: 0 }, unit: kind } = TARIFF_FIGURES.find((figure) => figure.key === key) ?? {};
    const { value, unit } = this.#amount(cell);
    if (!isInRange(value, range) || (unit !== '' && !(kind === 'cost' && isCurrency(unit))))
      throw this.origin.error(
        row.line,
        `${quoted(cell)} under ${quoted(column.heading)} must be ${describeRange(range)}.`,
      );
    const named = [
      unit,
      usualUnit(textAt(row, this.layout.notes.currency?.index)),
      ...tokensOf(column.heading).map(unitOfHeading),
    ];
    const currency = kind === 'cost' && named.find(isCurrency);
    if (currency && currency !== (this.currency ??= currency))
      throw this.origin.error(
        row.line,
        `${quoted(cell)} is in ${currency}, but other prices are in ${this.currency}. Convert them to one currency.`,
      );
    return value + 0;
  }

  /** `row` is absent for a capacity that heads a column. */
  capacity(
    cell: Row['cells'][number] | undefined,
    line: number,
    row?: Row,
  ): Pick<TariffRecord, 'capacity' | 'capacityUnit'> {
    const { columns, fields, notes } = this.layout;
    const heading = row ? (columns[fields.capacity ?? -1]?.heading ?? '') : '';
    const stated = (row && textAt(row, notes.unit?.index)) || unitOfHeading(heading);
    const written = rateIn(String(cell), this.format) ?? this.#amount(cell ?? '');
    const { value, unit } = written.unit
      ? written
      : { ...written, unit: rateIn(`1 ${stated}`)?.unit ?? usualUnit(stated) };
    if (!(value >= 0 && value < Infinity) || (written.unit !== '' && (isLengthUnit(unit) || /\p{Sc}/u.test(unit))))
      throw this.origin.error(
        line,
        isBlank(cell)
          ? 'it has no capacity.'
          : `${quoted(cell)} is no capacity. Write a number, or one such as 10G or 100 Mbps.`,
      );
    if (value > 0 && (unit !== '') !== (this.#haveUnits ??= unit !== ''))
      throw this.origin.error(
        line,
        `the capacity ${quoted(cell)} has ${unit ? 'a unit, but those above have none' : 'no unit, but those above have one'}.`,
      );
    return { capacity: value, capacityUnit: unit || undefined };
  }

  distance(row: Row): number | undefined {
    const { heading, index } = this.layout.columns[this.layout.fields.distance ?? -1];
    if (isBlank(row.cells[index])) return undefined;
    const { value, unit } = this.#amount(row.cells[index]);
    const distance = unit ? value * (conversion(unit, unitOfHeading(heading) || unit) ?? NaN) : value;
    if (!(distance >= 0))
      throw this.origin.error(row.line, `${quoted(row.cells[index])} under ${quoted(heading)} is no distance.`);
    return tidy(distance);
  }

  #amount(cell: Row['cells'][number]): { value: number; unit: string } {
    const written = typeof cell === 'number' ? undefined : writtenNumber(cell);
    if (!written) return { value: typeof cell === 'number' ? cell : NaN, unit: '' };
    return { value: valueOf(written, this.format), unit: usualUnit(written.unit) };
  }
}
