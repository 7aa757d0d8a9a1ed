import { LIMITS } from '../../../network/limits';
import { counted, listed } from '../../../wording';
import { areOffTheGlobe, fitsGlobe } from '../coordinates';
import type { Coordinates } from '../corrections';
import { attributeNames, textOf } from '../graph/attributes';
import type { GraphEdge, GraphNode } from '../graph/graph';
import { graphInventory } from '../graph/graph-inventory';
import type { Inventory } from '../inventory';
import { tooMany } from '../limits';
import { quoted, type FileContext, type Origin } from '../origin';
import { completeFibreLengths, OFDS_UNITS } from '../telecom/ofds-lengths';
import { bestHeading, mentions } from '../text/headings';
import { isRetired } from '../values/blanks';
import { whyNoLength } from './false-lengths';
import type { Feature } from './feature';
import { endsOfLines, namesEnds } from './line-ends';
import { linesAsLinks } from './lines-as-links';
import type { ReferenceSystem } from './reference-system';

/** Points are sites and lines are links, in every map format. `system` is the one that the features are already in. */
export function readFeatures(features: readonly Feature[], context: FileContext, system?: ReferenceSystem): Inventory {
  const { origin, corrections } = context;
  const { points, lines } = sortFeatures(features, origin);
  const others = features.length - points.length - lines.length;
  if (others > 0)
    context.account.leftOut = [
      counted(others, 'feature that is no site or link', 'features that are no sites or links'),
    ];
  const nodes = nodesOf(points, origin);
  const coordinates = corrections.coordinates ?? meaningOf(features, system, origin);
  const inDegrees = coordinates === 'geographic';
  const name = bestHeading(attributeNames(nodes), 'name') ?? '';
  const sites = nodes.map((node) => ({ ...node, label: textOf(node.attributes.get(name)) || undefined }));

  const ends = endsOfLines(lines, nodes, inDegrees, origin);
  const drawn = lines.map(({ line, parts }, index) => ({ line, parts, ends: ends[index] }));
  const { addedSites, links } = linesAsLinks(drawn, sites, inDegrees, origin);
  const added = addedSites.map((site) => ({ ...site, attributes: new Map([[name || 'name', site.label]]) }));
  if (inDegrees) dropFalseLengths(lines, context);
  const edges = links.map((link): GraphEdge => ({ ...link, attributes: lines[link.index].attributes }));
  if (inDegrees) completeFibreLengths(edges, origin);
  sayUnreached(sites, edges, origin);
  return graphInventory({ nodes: [...nodes, ...added], edges, coordinates, screenY: 'up', units: OFDS_UNITS }, context);
}

function sortFeatures(features: readonly Feature[], origin: Origin): { points: Feature[]; lines: Feature[] } {
  const [points, lines]: Feature[][] = [[], []];
  const hasLines = features.some((feature) => feature.parts.length > 0);
  for (const feature of features) {
    const { line, attributes, parts, otherShape } = feature;
    const kind = feature.kind ?? attributes.get('kind');
    if (isRetired(attributes.get('status')) && (parts.length > 0 || kind === 'link' || namesEnds(attributes)))
      origin.warn(line, `a line${calledOf(feature)} is decommissioned, and is left out.`);
    // A point beside a line is where its label is drawn. Beside an area, it is the site in that area.
    else if (parts.length > 0) lines.push(feature);
    else if (feature.points.length > 0) points.push(feature);
    else if (!otherShape && kind !== 'site' && (kind === 'link' || namesEnds(attributes))) lines.push(feature);
    else if (!otherShape && (kind === 'site' || (!hasLines && attributes.size > 0))) points.push(feature);
    else {
      const what = otherShape ?? 'a feature with no geometry';
      origin.warn(line, `${what}${calledOf(feature)} is left out: it is neither a point nor a line.`);
    }
    if (parts.length > 0 && feature.points.length > 0)
      origin.warn(line, `the points that come with a line${calledOf(feature)} are not read as sites.`);
  }
  return { points, lines };
}

function calledOf({ attributes }: Feature): string {
  const name = textOf(attributes.get(bestHeading([...attributes.keys()], 'name') ?? ''));
  return name && ` (${quoted(name)})`;
}

/** Layers that were merged repeat their ids, and a point that was pasted twice is one site. */
function nodesOf(features: readonly Feature[], origin: Origin): GraphNode[] {
  const seen = new Set<string>();
  const nodes = features.flatMap((feature) => {
    const { line, attributes, points } = feature;
    if (points.length > 1)
      origin.warn(line, `a feature${calledOf(feature)} is read as ${counted(points.length, 'site')}.`);
    return (points.length > 0 ? points : [undefined]).flatMap((point) => {
      // Directions in Google's maps mark a stop again for each route, a step or two away.
      const hasId = [...attributes.keys()].some((key) => mentions(key, 'id'));
      const name = hasId || !point || !fitsGlobe(point) ? '' : calledOf(feature);
      const facts = JSON.stringify(name ? [name, point?.x.toFixed(4), point?.y.toFixed(4)] : [point, ...attributes]);
      if (seen.has(facts)) {
        origin.warn(line, `a point${calledOf(feature)} is listed again.`);
        return [];
      }
      if (seen.add(facts).size > LIMITS.sites) throw origin.error(line, tooMany('sites'));
      return { line, key: textOf(attributes.get('id')), attributes, location: point };
    });
  });
  const haveIds = new Set(nodes.map(({ key }) => key)).add('').size > nodes.length;
  return haveIds ? nodes : nodes.map((node, index) => ({ ...node, key: String(index + 1) }));
}

function meaningOf(features: readonly Feature[], system: ReferenceSystem | undefined, origin: Origin): Coordinates {
  const points = features.flatMap(({ points, parts }) => [...points, ...parts.flatMap((part) => part.slice(0, 1))]);
  const fits = !areOffTheGlobe(points, system ? 1 : 2);
  if (system?.toDegrees || (fits && !system?.isGrid)) return 'geographic';
  if (system) {
    origin.warn(0, `its coordinates are in ${quoted(system.name)}, so distances are in that system's unit, not in km.`);
    return 'plane';
  }
  origin.warn(
    0,
    'its coordinates are not degrees, and it names no projection, so they are taken as positions in a drawing. ' +
      'If they are metres on a local grid, correct their meaning to real x and y.',
  );
  return 'screen';
}

function dropFalseLengths(lines: readonly Feature[], { origin, corrections }: FileContext): void {
  const sample = lines.slice(0, 50);
  for (const name of attributeNames(sample)) {
    const values = sample.map(({ attributes }) => attributes.get(name));
    const why = name !== corrections.costAttribute && whyNoLength(name, values, (index) => sample[index].parts);
    if (!why) continue;
    for (const { attributes } of lines) attributes.delete(name);
    origin.warn(0, `the attribute ${quoted(name)} is ${why}, so it is not taken as the cost.`);
  }
}

function sayUnreached(
  sites: readonly { key: string; label?: string }[],
  edges: readonly GraphEdge[],
  origin: Origin,
): void {
  const reached = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const names = sites.filter(({ key }) => !reached.has(key)).map(({ key, label = key }) => quoted(label));
  if (edges.length > 0 && names.length > 0)
    origin.warn(0, `no line ends at ${counted(names.length, 'point')}: ${listed(names)}.`);
}
