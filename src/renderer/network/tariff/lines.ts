/** The tariff while it is being edited, when a row may still lack its capacity or its ends. */
import { InputError } from '../../../core/input-error';
import { checkValue } from '../../../core/network/attributes';
import { newRowFault } from '../../../core/network/edits/tariff';
import { hasEnds, tariffOf, type Network, type TariffRow } from '../../../core/network/network';
import { TARIFF_FIGURES } from '../../../core/network/tariff-columns';

export const KINDS = {
  module: { label: 'Modules', noun: 'module', plural: 'modules' },
  quote: { label: 'Quotes', noun: 'quote', plural: 'quotes' },
  circuit: { label: 'In place', noun: 'circuit in place', plural: 'circuits in place' },
} as const;
export type Kind = keyof typeof KINDS;

export interface Line {
  readonly id: number;
  readonly kind: Kind;
  /** The network's own object until it is edited, so that the stored change holds only the others. */
  readonly row: Partial<TariffRow>;
  /** By column, typed text that could not be read. It stays in its field, and keeps the tariff from being saved. */
  readonly refused?: Readonly<Record<string, { readonly text: string; readonly message: string } | undefined>>;
}

export type Lines = readonly Line[];

export function linesOf(rows: readonly TariffRow[]): Line[] {
  return rows.map((row, id) => ({ id, row, kind: row.inPlace ? 'circuit' : hasEnds(row) ? 'quote' : 'module' }));
}

export function withLines(lines: Lines, kind: Kind, rows: readonly Partial<TariffRow>[]): Line[] {
  const first = lines.reduce((next, { id }) => Math.max(next, id + 1), 0);
  return [...lines, ...rows.map((row, place) => ({ id: first + place, kind, row }))];
}

/** Gives each of these lines its value. `undefined` clears the field. */
export function withValues(lines: Lines, edited: Lines, key: keyof TariffRow, values: readonly unknown[]): Line[] {
  const byId = new Map(edited.map(({ id }, place) => [id, values[place]]));
  return lines.map((line) => {
    if (!byId.has(line.id) || line.row[key] === byId.get(line.id)) return line;
    const fields = Object.entries({ ...line.row, [key]: byId.get(line.id) });
    return { ...line, row: Object.fromEntries(fields.filter(([, value]) => value !== undefined)) };
  });
}

const isBlank = ({ row }: Line): boolean => Object.keys(row).every((key) => key === 'inPlace');
export const hasCapacity = (row: Partial<TariffRow>): row is TariffRow => row.capacity !== undefined;

/** The finished rows. A blank line is passed over, and one that is unfinished or wrong is refused by name. */
export function rowsOf(network: Network, lines: Lines): TariffRow[] {
  const known = new Set<object>(tariffOf(network));
  return lines.flatMap((line) => {
    const { kind, row } = line;
    const refusal = (fault: string): InputError => {
      const place = lines.filter((other) => other.kind === kind).indexOf(line) + 1;
      return new InputError(`Under ${KINDS[kind].label}, ${row.name ? `“${row.name}”` : `row ${place}`} ${fault}.`);
    };
    const unread = Object.keys(line.refused ?? {}).find((column) => line.refused?.[column]);
    if (unread) throw refusal(`has a fault under “${unread}”`);
    if (isBlank(line)) return [];
    if (!hasCapacity(row)) throw refusal('needs a capacity');
    if (known.has(row)) return row;
    if (kind !== 'module' && !hasEnds(row)) throw refusal('needs the two sites that it joins');
    if (kind === 'circuit' && !row.inPlace) throw refusal('needs the number that are in place');
    for (const figure of TARIFF_FIGURES) checkValue(figure, row[figure.key]);
    const fault = newRowFault(network, row);
    if (fault) throw refusal(fault);
    return row;
  });
}
