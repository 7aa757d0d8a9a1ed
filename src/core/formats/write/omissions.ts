import type { Design } from '../../design/design';
import { evaluateDesign } from '../../design/evaluation';
import { SETTING_LIST, type ATTRIBUTES } from '../../network/attributes';
import { candidatesOf } from '../../network/candidates';
import { hasTariff, type Network } from '../../network/network';
import { attributesInUse, formatValue } from '../../network/requirements';
import { choosesRoutes } from '../../network/traffic';
import { costUnit } from '../../network/units';
import { counted, formatCost, joined, listed } from '../../wording';
import type { ExportFormatId } from '../export-formats';
import { designOf, type ExportContent } from './content';
import { hasThesisNames } from './thesis';

type Kind = keyof typeof ATTRIBUTES;
type Phrases = (string | false)[];

const FOR_ALL = 'the requirements for the whole network';

/** The kinds of row that a format writes with all their attributes. */
function rowsKept(format: ExportFormatId, isDesign: boolean): readonly Kind[] {
  if (format === 'thesis') return [];
  if (format === 'graphml' || format === 'geojson') return ['sites', 'links'];
  if (!isDesign || format === 'xlsx') return ['sites', 'links', 'demands'];
  if (format === 'json') return [];
  return format.startsWith('routes') ? ['demands'] : ['links'];
}

/** What a format leaves out, a phrase each. A design's export is not expected to hold its whole network. */
export function omissions(format: ExportFormatId, network: Network, design?: Design): string[] {
  if (format === 'project') return [];
  return [
    format === 'thesis' && !hasThesisNames(network) && 'site names (sites are numbered in their order)',
    ...(design ? lostOfDesign(format, network, design) : lostOfNetwork(format, network)),
    ...lostAttributes(format, network, Boolean(design)),
  ].filter((phrase) => phrase !== false);
}

/** The same in a few words, for a menu. */
export function describeOmissions(format: ExportFormatId, network: Network, design?: Design): string | undefined {
  const columns = new Map(attributesInUse(network).map((each) => [`the column ${each.column}`, each]));
  const briefly = omissions(format, network, design).map((phrase) => {
    const bare = phrase.replace(/ \(.*/, '');
    const attribute = columns.get(bare);
    if (bare === FOR_ALL || attribute?.role === 'requirement') return 'requirements';
    return attribute ? `“${attribute.label}”` : bare;
  });
  const all = [...new Set(briefly)];
  return all.length > 0 ? `Leaves out ${all.length > 4 ? listed(all) : joined(all, 'and')}` : undefined;
}

export function omissionNote(format: ExportFormatId, content: ExportContent): string | undefined {
  if (format === 'project' || (format === 'json' && content.run)) return undefined;
  const design = designOf(content);
  const runs = design ? 0 : (content.project?.runs.length ?? 0);
  const lost = [...omissions(format, content.network, design), ...(runs > 0 ? [counted(runs, 'run')] : [])];
  return lost.length > 0 ? `This format leaves out ${lost.join('; ')}. A project file keeps everything.` : undefined;
}

/** What the design breaks, and whether it is in the file at all. */
export function designNotes(format: ExportFormatId, content: ExportContent): string[] {
  const design = designOf(content);
  const notes = design ? violationNotes(content.network, design) : [];
  if (format === 'project' && design && !content.run)
    notes.push('A project file holds only designs that a run made. This one is left out.');
  return notes;
}

function violationNotes(network: Network, design: Design): string[] {
  const { violations } = evaluateDesign(network, design);
  if (violations.length === 0) return [];
  const more = violations.length > 1 ? ` (And ${violations.length - 1} more.)` : '';
  return [`This design does not meet the network's requirements. ${violations[0].message}${more}`];
}

function lostOfNetwork(format: ExportFormatId, network: Network): Phrases {
  const { sites, demands, overrides, settings } = network;
  const { linkRule, fixedCharge, rate, maxLength, unit, costsAreLengths } = settings;
  const isThesis = format === 'thesis';
  const units = [...new Set([unit, settings.currency, settings.period, settings.volumeUnit])].filter(Boolean);
  return [
    !isThesis &&
      !rowsKept(format, false).includes('demands') &&
      demands.length > 0 &&
      counted(demands.length, 'demand'),
    hasTariff(network) && format !== 'xlsx' && !format.startsWith('links') && 'the tariff',
    isThesis && sites.some((site) => site.location) && 'coordinates',
    isThesis && candidatesOf(network).unpriced > 0 && 'unpriced links',
    overrides.some((link) => link.excluded) && 'excluded links',
    (linkRule !== 'listed' || fixedCharge !== 0 || rate !== 1 || maxLength !== null) &&
      'the rule that prices links (their costs are kept)',
    sites.some((site) => site.position) && 'where sites are drawn',
    units.length > 0 && `the ${units.length > 1 ? 'units' : 'unit'} (${units.join(', ')})`,
    costsAreLengths === true && 'the fact that costs are distances',
    settings.handover?.note !== undefined && 'the report’s paragraph',
  ];
}

function lostOfDesign(format: ExportFormatId, network: Network, design: Design): Phrases {
  if (format === 'xlsx' || format === 'json') return [];
  const { hubCost, trafficCost, cancelled } = evaluateDesign(network, design);
  const isRoutes = format.startsWith('routes');
  const hasBackups = design.routes.some((route) => route.backups);
  return [
    !isRoutes && (hasBackups ? 'the main and backup routes' : choosesRoutes(network) && 'the routes'),
    (isRoutes || format === 'thesis') && design.links.some((link) => link.modules) && 'the sizes of links',
    format === 'thesis' && design.links.some((link) => link.path) && 'the paths of links',
    cancelled.length > 0 && 'the circuits to cancel',
    hubCost > 0 && `what the hubs cost (${formatCost(hubCost, costUnit(network))})`,
    trafficCost > 0 && `what the traffic costs (${formatCost(trafficCost, costUnit(network))})`,
  ];
}

function lostAttributes(format: ExportFormatId, network: Network, isDesign: boolean): Phrases {
  const kept = rowsKept(format, isDesign);
  // Without its demands, a format plainly has none of their attributes.
  const isImplied = (kind: Kind): boolean => !isDesign && format !== 'thesis' && kind === 'demands';
  const columns = attributesInUse(network)
    .filter(({ kind, role }) => !kept.includes(kind) && !isImplied(kind) && (!isDesign || role === 'requirement'))
    .map(({ key, column }) => `the column ${column}${key === 'existing' ? ' (those links cost 0)' : ''}`);
  const forAll = SETTING_LIST.flatMap((setting) => {
    const value = network.settings[setting.key] ?? setting.neutral;
    if (value === setting.neutral || (isDesign && setting.role === 'information')) return [];
    if (typeof value === 'string') return `${setting.rule} ${value}`;
    return `${setting.label.toLowerCase()} ${formatValue(network, setting, value)}`;
  });
  // A design's workbook names them in its summary, for a reader but not for Twopath.
  const where = isDesign && format === 'xlsx' ? ', which only its summary names' : '';
  return [...columns, forAll.length > 0 && `${FOR_ALL} (${forAll.join(', ')})${where}`];
}
