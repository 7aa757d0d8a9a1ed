import { checkLimit } from '../../../network/limits';
import { counted } from '../../../wording';
import { lookLikeDegrees, placeSites, pointOf } from '../coordinates';
import { checkEnds, inventoryOf, type Inventory, type PairRecord, type SiteRecord } from '../inventory';
import { quoted, type FileContext } from '../origin';
import { amountOf } from '../text/amounts';
import { foldName } from '../text/names';
import { all, descendants, parseXml, type XmlElement } from '../text/xml';

/** Net2Plan's `.n2p`. Its first version numbers nodes by their order, and the later ones have ids and layers. */
export function readNet2Plan(text: string, context: FileContext): Inventory {
  const { origin, corrections } = context;
  const root = parseXml(text, origin);
  const nodes = descendants(root, 'node').map((node, index) => ({ node, key: node.attributes.id ?? String(index) }));
  checkLimit('sites', nodes.length);
  // Its IP-over-WDM library adds two nodes that stand for "anywhere", with a link to every other.
  const isVirtual = ({ node }: (typeof nodes)[number]): boolean =>
    all(node, 'tag').some(({ attributes }) => attributes.value?.includes('TAGNODE_INDICATIONVIRTUAL'));
  const virtual = new Set(nodes.filter(isVirtual).map(({ key }) => key));
  if (virtual.size > 0) origin.warn(0, `${counted(virtual.size, 'virtual node is', 'virtual nodes are')} left out.`);
  const sites = nodes
    .filter(({ key }) => !virtual.has(key))
    .map(({ node: { line, attributes }, key }): SiteRecord => {
      const location = pointOf(attributes.xCoord, attributes.yCoord, origin, line);
      return { line, key, label: attributes.name?.trim() || undefined, location };
    });

  const isReal = (element: XmlElement): boolean => {
    const { source, target } = endsOf(element);
    return !virtual.has(source) && !virtual.has(target);
  };
  const fromLayer = layerChooser(root, context);
  const links = fromLayer('links', (layer) => descendants(layer, 'link').filter(isReal));
  const demandsOf = (layer: XmlElement): XmlElement[] =>
    [...descendants(layer, 'demand'), ...descendants(layer, 'demandEntry')].filter(isReal);
  // A lightpath is a demand only in that it carries an upper layer's link. It is the traffic where there is no other.
  const couplings = root.children.filter(({ name }) => /couplingDemand$/i.test(name));
  const carriers = new Set(
    couplings.map(({ attributes }) => attributes.lowerLayerDemandId ?? attributes.layerDemandId),
  );
  const trafficOf = (layer: XmlElement): XmlElement[] =>
    demandsOf(layer).filter(({ attributes: { id = '' } }) => layer.attributes.name !== 'WDM' && !carriers.has(id));
  const traffic = fromLayer('demands', trafficOf);
  const demands = traffic.length > 0 ? traffic : fromLayer('demands', demandsOf);
  // To the metre. Its fifteen digits would leave no whole unit for a proof to count in.
  const lengths = links.map(({ line, attributes }) =>
    Number(amountOf(attributes.lengthInKm ?? attributes.linkLengthInKm ?? 0, 'cost', origin, line).toFixed(3)),
  );
  const hasLengths = lengths.some(Boolean) && corrections.costAttribute !== null;
  const pairs = {
    links: links.map((link, index) => ({ ...endsOf(link), cost: hasLengths ? lengths[index] : null })),
    demands: demands.map((demand) => {
      const volume = demand.attributes.offeredTraffic ?? demand.attributes.offeredTrafficInErlangs;
      return {
        ...endsOf(demand),
        volume: volume === undefined ? undefined : amountOf(volume, 'volume', origin, demand.line),
      };
    }),
  };
  context.account.leftOut = ['capacities, routes and risk groups'];
  const multicast = descendants(root, 'multicastDemand').length;
  if (multicast > 0) origin.warn(0, `${counted(multicast, 'multicast demand is', 'multicast demands are')} left out.`);
  if (sites.length > 0) checkEnds(sites, [...pairs.links, ...pairs.demands], origin);

  // A file of traffic alone has every node at 0, 0.
  const isPlaced = sites.some(({ location }) => location?.x || location?.y);
  const placed = isPlaced
    ? placeSites(sites, lookLikeDegrees(sites) ? 'geographic' : 'screen', context, 'up')
    : { sites: sites.map((site) => ({ ...site, location: undefined })) };
  return inventoryOf(origin, { ...placed, ...pairs, ...(hasLengths && { unit: 'km', costsAreLengths: true }) });
}

function endsOf({ line, attributes }: XmlElement): PairRecord {
  const { originNodeId, destinationNodeId, ingressNodeId = '', egressNodeId = '' } = attributes;
  return { line, source: originNodeId ?? ingressNodeId, target: destinationNodeId ?? egressNodeId };
}

/**
 * Takes the links or the demands of the first layer that has any, the default one first. The links of an upper layer
 * ride on those of a lower one, so two layers together would count them twice.
 */
function layerChooser(root: XmlElement, { origin, corrections: { sheet } }: FileContext) {
  const nameOf = ({ attributes }: XmlElement): string => attributes.name || (attributes.id ?? '');
  const isDefault = ({ attributes }: XmlElement): number => Number(attributes.isDefaultLayer === 'true');
  const layers = all(root, 'layer').filter(({ children }) => children.length > 0);
  const offered = (layers.length > 0 ? layers : [root])
    .filter((layer) => sheet === undefined || foldName(nameOf(layer)) === foldName(sheet))
    .sort((a, b) => isDefault(b) - isDefault(a));
  if (offered.length === 0) throw origin.error(0, `it has no layer ${quoted(sheet)}.`);
  return (part: string, itemsOf: (layer: XmlElement) => XmlElement[]): XmlElement[] => {
    const filled = offered.filter((layer) => itemsOf(layer).length > 0);
    const [chosen, ...others] = filled.map((layer) => quoted(nameOf(layer)));
    for (const other of others)
      origin.warn(0, `its ${part} are those of the layer ${chosen}. Those of ${other} are left out.`);
    return filled.slice(0, 1).flatMap(itemsOf);
  };
}
