import { tidy } from '../../../../network/decimals';
import { lookLikeDegrees } from '../../coordinates';
import { inventoryOf, type Inventory, type SiteRecord } from '../../inventory';
import type { MapLine } from '../../map/line-map';
import { linesAsLinks, type LineLink } from '../../map/lines-as-links';
import { quoted, type FileContext } from '../../origin';
import { mentions } from '../../text/headings';
import { isBlank, isNoName } from '../../values/blanks';
import { readCosts, readVolumes } from '../../values/quantities';
import { headsUnits } from '../../values/units';
import { geometryKind, shapeIn, sridOf } from '../../values/wkt';
import { textAt, type Grid, type Row } from '../cells/grid';
import { headed, holdsWords } from '../columns';
import type { Layout } from '../layout';
import { amountsIn } from './amount-column';
import { attributeReader } from './attribute-columns';
import { namedEnds } from './ends';
import { dataRows, type ReadList } from './list-rows';
import { placeReader, projectionOf, type CellRules } from './places';
import { placeListedSites } from './site-list';
import { fromUtmZones, zoneColumns } from './utm-zones';

/** The pairs of a list, and the sites that it locates or labels. */
interface Pairs {
  readonly rows: readonly Row[];
  readonly sites: readonly SiteRecord[];
  /** The columns that its sites' names come from, where they are not the ends. */
  readonly labels?: readonly number[];
  /** The columns of UTM zones, if those have made its places degrees. */
  readonly zones?: readonly number[];
  /** Where lines on a map make them, a row may be several. Otherwise each row is one, between the sites that it names. */
  readonly drawn?: readonly LineLink[];
}

const ROUNDING = 1e-5;
const ONE_SITE = 'It is read as one site, at the first. If these are two, give them different names.';

export function readPairList(grid: Grid, layout: Layout, rules: CellRules, context: FileContext): ReadList {
  const { origin } = grid;
  const { kind, fields, columns } = layout;
  const { rows, sites, drawn, labels = [], zones } = pairsOf(grid, layout, rules, !context.corrections.coordinates);
  const units = columns.find(({ heading }) => headsUnits(heading))?.index;
  const attributesIn = attributeReader(layout, kind === 'links' ? 'links' : 'demands', rules);
  const pairs =
    drawn ??
    rows.map((row, index) => ({
      source: textAt(row, fields.source),
      target: textAt(row, fields.target),
      index,
      share: 1,
    }));
  const lines = new Set(drawn && [...rows, ...sites].map(({ line }) => line));
  const placed = (): Partial<Inventory> =>
    placeListedSites(sites, zones ? { coordinates: 'geographic' } : layout, { ...context, origin });

  const read = (parts: Partial<Inventory>): ReadList => ({
    inventory: inventoryOf(origin, parts),
    rows: drawn ? layout.body.filter(({ line }) => lines.has(line)) : rows,
    alsoUsed: [...labels, ...(zones ?? []), ...(units === undefined ? [] : [units])],
  });

  if (kind === 'demands') {
    const ways = fields.returnVolume === undefined ? [fields.volume] : [fields.volume, fields.returnVolume];
    const { volumes, volumeUnit } = readVolumes(amountsIn(rows, layout, ways, rules));
    const demands = pairs.flatMap(({ source, target, index }) => {
      const there = { line: rows[index].line, source, target, volume: volumes[index], ...attributesIn?.(rows[index]) };
      const volume = volumes[rows.length + index];
      return volume ? [...(there.volume ? [there] : []), { ...there, source: target, target: source, volume }] : there;
    });
    const hasZones = mentions(columns[fields.source ?? -1]?.heading ?? '', 'trafficZone');
    // Beside a network, demands refer to its sites and bring none of their own, unless only places tell which they are.
    return read({ ...((drawn || !context.knownNetwork.accompanied) && placed()), demands, volumeUnit, hasZones });
  }
  const { costs, ...measure } = readCosts(amountsIn(rows, layout, [fields.cost], rules), context.corrections);
  const links = pairs.map(({ source, target, index, share }) => {
    const cost = costs[index];
    const link = {
      line: rows[index].line,
      source,
      target,
      cost: cost === null || share === 1 ? cost : tidy(cost * share),
    };
    return attributesIn ? { ...link, ...attributesIn(rows[index]) } : link;
  });
  return read({ ...placed(), links, ...measure });
}

function pairsOf(grid: Grid, layout: Layout, rules: CellRules, mayConvert: boolean): Pairs {
  const { source, target, route, sourcePoint, sourceLatitude, targetPoint, targetLatitude } = layout.fields;
  const isNamed = source !== undefined && target !== undefined;
  if (route !== undefined) return drawnPairs(grid, layout, route, rules);
  const keys = isNamed ? [source, target] : [sourcePoint ?? sourceLatitude ?? 0, targetPoint ?? targetLatitude ?? 0];
  const rows = dataRows(grid, layout, keys);
  const written = [placeReader(layout, 'source', rules), placeReader(layout, 'target', rules)];
  const { readers = written, zones } = (mayConvert && inDegrees(rows, layout, written, rules)) || {};
  if (isNamed) return { ...sitesAtEnds(rows, layout, keys, readers, rules), zones };

  const lines = rows.map((row): MapLine => {
    const [from, to] = readers.map((read) => read?.(row));
    if (!from || !to) throw grid.origin.error(row.line, 'one end has no coordinates.');
    return { line: row.line, parts: [[from, to]] };
  });
  return { ...joined(rows, lines, [], zones ? { ...rules, coordinates: 'geographic' } : rules), zones };
}

type PlaceReader = ReturnType<typeof placeReader>;

/** Where the ends lie in several UTM zones, given for each end or for each row. */
function inDegrees(
  rows: readonly Row[],
  { columns, fields }: Layout,
  readers: readonly PlaceReader[],
  { origin }: CellRules,
): { readers: PlaceReader[]; zones: number[] } | undefined {
  const free = columns.filter(({ index }) => !Object.values(fields).includes(index));
  const zones = zoneColumns(free, columns[fields.sourceLongitude ?? -1]).map(({ index }) => index);
  if (zones.length === 0) return undefined;
  if (Number(fields.sourceLongitude) > Number(fields.targetLongitude)) zones.reverse();
  const ends = rows.flatMap((row) => readers.map((read) => ({ line: row.line, location: read?.(row) })));
  const converted = fromUtmZones(ends, (i) => [rows[i >> 1], zones[i % 2] ?? zones[0]], origin);
  const placeOf = new Map(rows.map((row, i) => [row, 2 * i]));
  return (
    converted && { readers: [0, 1].map((end) => (row) => converted[Number(placeOf.get(row)) + end].location), zones }
  );
}

/** A layer from a GIS: its lines are links, and any points among them are sites. */
function drawnPairs(grid: Grid, layout: Layout, route: number, rules: CellRules): Pairs {
  const { origin } = grid;
  const { columns, fields } = layout;
  const project = projectionOf(sridOf(columns[route].values[0] ?? ''), origin);
  const name = headed(columns.filter(holdsWords), 'name').find(
    ({ index }) => index !== fields.source && index !== fields.target,
  );
  const [rows, lines, sites]: [Row[], MapLine[], SiteRecord[]] = [[], [], []];
  for (const row of layout.body) {
    const { line } = row;
    const text = textAt(row, route);
    if (!isBlank(text) && !geometryKind(text) && row.cells.length > 1 && /\d/.test(text))
      throw origin.error(line, `${quoted(text)} is not a line or a point in well-known text.`);
    const { points, parts } = geometryKind(text) ? shapeIn(text, origin, line) : { points: [], parts: [] };
    const [from, to] = [textAt(row, fields.source), textAt(row, fields.target)];
    const ends = from !== '' && to !== '' ? ([{ key: from }, { key: to }] as const) : undefined;
    if (parts.length === 0 && points.length === 1) {
      sites.push({ line, key: textAt(row, name?.index) || `${origin.unit} ${line}`, location: project(points[0]) });
    } else if (parts.length > 0 || ends) {
      rows.push(row);
      lines.push({ line, parts: parts.map((part) => part.map(project)), ends });
    } else origin.tally('shapeless', line, () => 'it has no line or point, and is left out.');
  }
  return { ...joined(rows, lines, sites, rules), labels: name && sites.length > 0 ? [name.index] : [] };
}

function joined(
  rows: readonly Row[],
  lines: readonly MapLine[],
  sites: readonly SiteRecord[],
  rules: CellRules,
): Pairs {
  const tips = lines.map(({ parts }) => ({ line: 0, key: '', location: parts[0]?.[0] }));
  const areDegrees = rules.coordinates ? rules.coordinates === 'geographic' : lookLikeDegrees(tips);
  const { addedSites, links } = linesAsLinks(lines, sites, areDegrees, rules.origin);
  return { rows, sites: [...sites, ...addedSites], drawn: links };
}

/** Some lists give each end's coordinates on every row, or a name beside its number. The site is found by either. */
function sitesAtEnds(
  rows: readonly Row[],
  { columns }: Layout,
  keys: readonly number[],
  readers: readonly PlaceReader[],
  { origin }: CellRules,
): Pairs {
  const named = namedEnds(columns.filter((column) => holdsWords(column) && !keys.includes(column.index)));
  const areNumbers = columns[keys[0]].numeric || mentions(columns[keys[0]].heading, 'id');
  let labels = areNumbers && named?.every(({ heading }) => mentions(heading, 'name')) ? named : undefined;
  if (!labels && !readers.every(Boolean)) return { rows, sites: [] };

  const sites = new Map<string, SiteRecord>();
  for (const row of rows) {
    for (const [end, column] of keys.entries()) {
      const { line } = row;
      const [key, label, location] = [textAt(row, column), textAt(row, labels?.[end].index), readers[end]?.(row)];
      if (!location && isNoName(key)) continue;
      const known = sites.get(key) ?? { line, key, label };
      if (label === '' || known.label !== label) labels = undefined;
      if (!known.location) sites.set(key, { ...known, location });
      else if (location && Math.hypot(known.location.x - location.x, known.location.y - location.y) > ROUNDING)
        origin.tally('moved', line, () => `${quoted(key)} has other coordinates than before. ${ONE_SITE}`);
    }
  }
  const found = Array.from(sites.values(), (site) => (labels ? site : { ...site, label: undefined }));
  return { rows, sites: labels || readers.every(Boolean) ? found : [], labels: labels?.map(({ index }) => index) };
}
