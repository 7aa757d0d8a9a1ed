import { counted } from '../../../wording';
import { textOf } from '../graph/attributes';
import type { Inventory } from '../inventory';
import { shapeOf, type Feature } from '../map/feature';
import { readFeatures } from '../map/features';
import type { FileContext } from '../origin';
import { isObject, lineOf, membersOf, objectsIn, type JsonObject } from '../text/json';

const isNetwork = ({ spans, nodes }: JsonObject): boolean =>
  Array.isArray(spans) || objectsIn(nodes).some(({ location }) => isObject(location) && location.type === 'Point');

/** A package of networks, one network alone, or one to a line. */
export function ofdsNetworks(json: unknown): JsonObject[] | undefined {
  const isPackage = isObject(json) && Array.isArray(json.networks);
  const networks = objectsIn(isPackage ? json.networks : [json].flat());
  // The standard's `links` are web addresses. Any that join nodes belong to some other kind of JSON.
  const isGraph = ({ links, edges }: JsonObject): boolean =>
    edges !== undefined || (Array.isArray(links) && links.some((link) => !isObject(link) || !('href' in link)));
  const isOwn = (network: JsonObject): boolean => isNetwork(network) && (isPackage || Array.isArray(network.spans));
  return networks.some(isOwn) && !networks.some(isGraph) ? networks : undefined;
}

/** The Open Fibre Data Standard's JSON. Nodes are sites and spans are links. Its GeoJSON needs no reader of its own. */
export function readOfds(networks: readonly JsonObject[], context: FileContext): Inventory {
  const { origin } = context;
  if (networks.length > 1) origin.warn(0, `its ${counted(networks.length, 'network')} are read as one.`);

  const features = networks.flatMap((network, index) => {
    // An id need only be unique in its own network.
    const scoped = (id: unknown): unknown => {
      if (isObject(id)) return { ...id, id: scoped(id.id) };
      return networks.length > 1 && textOf(id) !== '' ? `${index + 1}/${textOf(id)}` : id;
    };
    const featureOf = (item: JsonObject, kind: 'site' | 'link', geometry: unknown): Feature => {
      const attributes = new Map(membersOf(item).filter(([key]) => key !== 'location' && key !== 'route'));
      for (const key of kind === 'site' ? ['id'] : ['start', 'end']) attributes.set(key, scoped(item[key]));
      return { line: lineOf(item), kind, attributes, ...shapeOf(geometry, lineOf(item), origin) };
    };
    if (objectsIn(network.links).some(({ rel }) => /(nodes|spans)(API|File)$/i.test(textOf(rel))))
      origin.warn(lineOf(network), 'it keeps nodes or spans at a web address, which is not followed.');
    const spans = objectsIn(network.spans).filter((span) => {
      const isUsable = isObject(span.route) || (textOf(span.start) !== '' && textOf(span.end) !== '');
      if (!isUsable) origin.warn(lineOf(span), 'a span with neither ends nor a route is left out.');
      return isUsable;
    });
    return [
      ...objectsIn(network.nodes).map((node) => featureOf(node, 'site', node.location)),
      ...spans.map((span) => featureOf(span, 'link', span.route)),
    ];
  });
  return readFeatures(features, context);
}
