import { checkLimit } from '../../../network/limits';
import { counted } from '../../../wording';
import { lookLikeDegrees, placeSites, pointOf } from '../coordinates';
import { checkEnds, inventoryOf, type Inventory, type PairRecord, type SiteRecord } from '../inventory';
import { quoted, type FileContext, type Origin } from '../origin';
import { amountOf } from '../text/amounts';
import { foldName } from '../text/names';
import { all, descendants, parseXml, type XmlElement } from '../text/xml';

interface Layer {
  readonly name: string;
  readonly links: readonly XmlElement[];
  readonly demands: readonly XmlElement[];
}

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
  const { links, demands } = chooseLayers(
    withTrafficOnly(layersOf(root, isReal), root, corrections.sheet),
    corrections.sheet,
    origin,
  );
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

/** The default layer comes first. */
function layersOf(root: XmlElement, isReal: (pair: XmlElement) => boolean): Layer[] {
  const isDefault = ({ attributes }: XmlElement): number => Number(attributes.isDefaultLayer === 'true');
  const layers = all(root, 'layer').filter(({ children }) => children.length > 0);
  return (layers.length > 0 ? layers : [root])
    .sort((a, b) => isDefault(b) - isDefault(a))
    .map((layer) => ({
      name: layer.attributes.name || (layer.attributes.id ?? ''),
      links: descendants(layer, 'link').filter(isReal),
      demands: [...descendants(layer, 'demand'), ...descendants(layer, 'demandEntry')].filter(isReal),
    }));
}

/** A lightpath is a demand only in that it carries an upper layer's link. It is the traffic where there is no other. */
function withTrafficOnly(layers: readonly Layer[], root: XmlElement, wanted: string | undefined): readonly Layer[] {
  const couplings = root.children.filter(({ name }) => /couplingDemand$/i.test(name));
  const carriers = new Set(
    couplings.map(({ attributes }) => attributes.lowerLayerDemandId ?? attributes.layerDemandId ?? ''),
  );
  const traffic = layers.map((layer) => ({
    ...layer,
    demands: layer.name === 'WDM' ? [] : layer.demands.filter(({ attributes }) => !carriers.has(attributes.id ?? '-')),
  }));
  return wanted === undefined && traffic.some(({ demands }) => demands.length > 0) ? traffic : layers;
}

/** The links of an upper layer ride on those of a lower one, so two layers together would count them twice. */
function chooseLayers(layers: readonly Layer[], wanted: string | undefined, origin: Origin): Omit<Layer, 'name'> {
  const offered = layers.filter(({ name }) => wanted === undefined || foldName(name) === foldName(wanted));
  if (offered.length === 0) throw origin.error(0, `it has no layer ${quoted(wanted)}.`);
  const [links, demands] = (['links', 'demands'] as const).map((part) => {
    const [chosen, ...others] = offered.filter((layer) => layer[part].length > 0);
    for (const { name } of others)
      origin.warn(
        0,
        `its ${part} are those of the layer ${quoted(chosen.name)}. Those of ${quoted(name)} are left out.`,
      );
    return chosen?.[part] ?? [];
  });
  return { links, demands };
}
