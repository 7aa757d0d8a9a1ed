import { InputError } from '../../../core/input-error';
import { checkValue } from '../../../core/network/attributes';
import { isLengthUnit } from '../../../core/network/lengths';
import type { Network, SiteId } from '../../../core/network/network';
import { siteName } from '../../../core/network/sites';
import { TARIFF_FIGURES, type TariffFigures } from '../../../core/network/tariff-columns';
import type { Column } from '../../ui/table/columns';
import { mapTyped, readNumbers } from '../../ui/typed-number';
import { collator, figureColumn, siteColumn } from '../tables/shared-columns';
import { withValues, type Kind, type Line, type Lines } from './lines';

export type TariffColumn = Column<Line, Lines>;

const FIGURES_OF: Record<Kind, readonly (keyof TariffFigures)[]> = {
  module: ['capacity', 'cost', 'rate', 'oneOff'],
  quote: ['capacity', 'cost', 'rate', 'oneOff'],
  circuit: ['capacity', 'cost', 'rate', 'inPlace', 'exitFee'],
};

/** Typed figures may carry these units, and others that convert to them. */
export interface Units {
  readonly currency: string;
  readonly volumeUnit: string;
}

export function tariffColumns(network: Network, kind: Kind, lines: Lines, units: Units): TariffColumn[] {
  const hasRates = kind === 'module' || lines.some(({ row }) => row.rate);
  const figures = TARIFF_FIGURES.filter(({ key }) => FIGURES_OF[kind].includes(key) && (key !== 'rate' || hasRates));
  const own = network.settings.unit;
  return [
    ...(kind === 'module' ? [] : [endColumn(network, 'From', 'source'), endColumn(network, 'To', 'target')]),
    nameColumn(lines),
    ...figures.map((figure): TariffColumn => {
      const { key, range, help } = figure;
      const label = key !== 'rate' ? figure.label : isLengthUnit(own) ? `Price per ${own}` : '× link’s cost';
      const unit = figure.unit && (figure.unit === 'volume' ? units.volumeUnit : units.currency);
      return {
        ...figureColumn<Line, Lines>(label, lines, ({ row }) => row[key]),
        hint: help,
        enter: (edited, texts) =>
          mapTyped(readNumbers(texts, { range, unit }), (values) => {
            for (const value of values) checkValue(figure, value);
            return (all: Lines) => withValues(all, edited, key, values);
          }),
      };
    }),
  ];
}

function nameColumn(lines: Lines): TariffColumn {
  const nameOf = ({ row }: Line): string => row.name ?? '';
  const ranks = new Map([...new Set(lines.map(nameOf))].sort(collator.compare).map((name, rank) => [name, rank]));
  return {
    label: 'Name',
    text: nameOf,
    sortKey: (line) => ranks.get(nameOf(line)),
    enter(edited, texts) {
      const names = texts.map((text) => text.trim() || undefined);
      return { value: (all) => withValues(all, edited, 'name', names) };
    },
  };
}

function endColumn(network: Network, label: string, key: 'source' | 'target'): TariffColumn {
  const { text, sortKey } = siteColumn<Line>(network, label, ({ row }) => row[key]);
  function siteNamed(typed: string): SiteId {
    const name = typed.trim();
    const site =
      network.sites.find((each) => each.name === name) ??
      network.sites.find(({ id }) => siteName(network, id).toLowerCase() === name.toLowerCase());
    if (!site) throw new InputError(`The network has no site named “${name}”.`);
    return site.id;
  }
  return {
    label,
    text,
    sortKey,
    isKey: true,
    enter(edited, texts) {
      const ids = texts.map(siteNamed);
      return { value: (all) => withValues(all, edited, key, ids) };
    },
  };
}
