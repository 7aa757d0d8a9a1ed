import { LIMITS } from '../../../../network/limits';
import type { Corrections, NumberFormat } from '../../corrections';
import { inventoryOf, NO_LINK, type DemandRecord, type Inventory, type LinkRecord } from '../../inventory';
import { tooMany } from '../../limits';
import { quoted, type Origin } from '../../origin';
import { mentions } from '../../text/headings';
import { unitOfHeading } from '../../values/units';
import { isVoid } from '../../values/blanks';
import { roughNumber } from '../../values/numbers';
import { readCosts, readVolumes, type WrittenAmounts } from '../../values/quantities';
import type { Cell } from '../cells/grid';
import type { Axes, MatrixRow } from './axes';

interface Entries extends WrittenAmounts {
  readonly rows: readonly MatrixRow[];
  readonly targets: readonly string[];
}

const isZero = (cell: Cell): boolean => cell === 0 || cell === '0' || cell === '0.0';

/** The cells off the diagonal that hold an amount other than 0. `onZero` hears of the zeros. */
function entriesOf(
  axes: Axes,
  what: 'links' | 'demands',
  format: NumberFormat,
  origin: Origin,
  onZero?: (row: MatrixRow, target: string) => void,
): Entries {
  const [values, rows, targets]: [Cell[], MatrixRow[], string[]] = [[], [], []];
  const diagonal = axes.rows.map(
    ({ cells, site }) => cells[axes.columns.find((own) => own.site === site)?.index ?? -1],
  );
  // A diagonal is often struck out with a -1, a 9999 or the site's name.
  const isFilled = what === 'links' && diagonal.every((cell) => cell === diagonal[0]);
  for (const row of axes.rows) {
    if (values.length > 2 * LIMITS[what] + LIMITS.sites) throw origin.error(row.line, tooMany(what));
    for (const { index, site } of axes.columns) {
      const cell = row.cells[index];
      if (isVoid(cell) || (site === row.site && (isFilled || !(roughNumber(cell) > 0)))) continue;
      if (isZero(cell)) {
        onZero?.(row, site);
        continue;
      }
      values.push(cell);
      rows.push(row);
      targets.push(site);
    }
  }
  return { values, rows, targets, lineOf: (index) => rows[index].line, origin, format, isMatrix: true };
}

/** A blank is no link, and so is a zero. Its `captions` may name the unit, or say that it holds distances. */
export function readCostMatrix(
  axes: Axes,
  format: NumberFormat,
  origin: Origin,
  captions: readonly string[],
  corrections: Corrections,
): Inventory {
  const onZero = ({ line, site }: MatrixRow, target: string): void =>
    origin.tally('zero', line, () => `the 0 between ${quoted(site)} and ${quoted(target)} is taken as no link.`);
  const entries = entriesOf(axes, 'links', format, origin, onZero);
  const heading = captions.find(unitOfHeading) ?? captions.find((caption) => mentions(caption, 'cost'));
  const { costs, ...measure } = readCosts({ ...entries, heading }, corrections);
  const links: LinkRecord[] = [];
  costs.forEach((cost, i) => {
    const [row, target] = [entries.rows[i], entries.targets[i]];
    if (cost === 0) onZero(row, target);
    else if (cost !== NO_LINK) links.push({ line: row.line, source: row.site, target, cost });
  });
  const names = new Set([...axes.columns, ...axes.rows].map(({ site }) => site));
  const labels = new Map(axes.rows.map(({ site, label }) => [site, label]));
  const sites = Array.from(names, (key) => ({ line: 0, key, label: labels.get(key) }));
  return inventoryOf(origin, { sites, links, ...measure });
}

export function readOdMatrix(axes: Axes, format: NumberFormat, origin: Origin, captions: readonly string[]): Inventory {
  const entries = entriesOf(axes, 'demands', format, origin);
  const demands: DemandRecord[] = [];
  const { volumes, volumeUnit } = readVolumes({ ...entries, heading: captions.find(unitOfHeading) });
  volumes.forEach((volume, i) => {
    const { line, site } = entries.rows[i];
    if (volume) demands.push({ line, source: site, target: entries.targets[i], volume });
  });
  // Planners tick the pairs that they want, but elsewhere an x crosses a cell out.
  if (demands.length === 0) {
    for (const { line, cells, site: source } of axes.rows) {
      for (const { index, site: target } of axes.columns)
        if (source !== target && /^x$/i.test(String(cells[index]))) demands.push({ line, source, target });
    }
  }
  return inventoryOf(origin, { demands, volumeUnit, hasZones: captions.some((text) => mentions(text, 'trafficZone')) });
}
