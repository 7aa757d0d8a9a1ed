import { fitsGlobe, lookLikeDegrees, placeSites } from '../../coordinates';
import { inventoryOf, withoutRepeats, type Inventory, type SiteRecord } from '../../inventory';
import type { FileContext, Origin } from '../../origin';
import { textAt, type Grid } from '../cells/grid';
import type { Layout } from '../layout';
import { attributeReader } from './attribute-columns';
import { dataRows, type ReadList } from './list-rows';
import { mercatorCodeIn, placeReader, type CellRules } from './places';
import { fromUtmZones } from './utm-zones';

export function readSiteList(grid: Grid, layout: Layout, rules: CellRules, context: FileContext): ReadList {
  const { origin } = grid;
  const { name, id, zone, trafficZone } = layout.fields;
  const key = id ?? name;
  const rows = key === undefined ? layout.body : dataRows(grid, layout, [key]);
  const [locationIn, attributesIn] = [placeReader(layout, 'site', rules), attributeReader(layout, 'sites', rules)];
  const written = rows.map((row, index): SiteRecord => ({
    line: row.line,
    key: key === undefined ? String(index + 1) : textAt(row, key),
    label: (id !== undefined && textAt(row, name)) || undefined,
    location: locationIn?.(row),
    trafficZone: textAt(row, trafficZone) || undefined,
    ...attributesIn?.(row),
  }));
  const inDegrees =
    context.corrections.coordinates || zone === undefined
      ? undefined
      : fromUtmZones(written, (i) => [rows[i], zone], origin);
  const distinct = withoutRepeats(inDegrees ?? written, (site) => ({ ...site, line: 0 }), origin);
  const sites = id === undefined ? keyedByLine(distinct, origin) : distinct;
  const placed = placeListedSites(sites, inDegrees ? { coordinates: 'geographic' } : layout, { ...context, origin });
  return { inventory: inventoryOf(origin, placed), rows };
}

/** Gives the points of any list their meaning: that of their headings, or else the one that they look like. */
export function placeListedSites(
  sites: readonly SiteRecord[],
  { coordinates, columns = [], fields }: Partial<Layout>,
  context: FileContext,
): Pick<Inventory, 'sites' | 'metric'> {
  const areDegrees = lookLikeDegrees(sites);
  const wasProjected = mercatorCodeIn(columns[fields?.longitude ?? fields?.sourceLongitude ?? -1]) !== undefined;
  if (coordinates === 'plane' && areDegrees && !wasProjected && !context.corrections.coordinates) {
    const message = 'x and y are taken as a plane, though they could be degrees.';
    context.origin.offer(0, message, 'Read as degrees', { coordinates: 'geographic' });
  }
  // Tools that only draw a priced network take any whole numbers for degrees.
  const points = sites.flatMap(({ location }) => location ?? []);
  const isSketch =
    context.knownNetwork.hasLinks && points.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y));
  if (coordinates === 'geographic' && isSketch && !points.every(fitsGlobe) && !context.corrections.coordinates) {
    context.origin.warn(
      0,
      'its latitudes and longitudes are not all on the globe, so they only place sites in a drawing.',
    );
    return placeSites(sites, 'screen', context, 'up');
  }
  const guess = (wasProjected ? undefined : coordinates) ?? (areDegrees ? 'geographic' : 'plane');
  return placeSites(sites, guess, context, 'up');
}

/** Without ids, a name that returns with other facts is another site. */
function keyedByLine(sites: readonly SiteRecord[], { unit }: Origin): SiteRecord[] {
  const lasts = new Map(sites.map((site) => [site.key, site]));
  const repeated = new Set(sites.flatMap((site) => (lasts.get(site.key) === site ? [] : site.key)));
  return sites.map((site) =>
    repeated.has(site.key) ? { ...site, key: `${unit} ${site.line}`, label: site.key } : site,
  );
}
