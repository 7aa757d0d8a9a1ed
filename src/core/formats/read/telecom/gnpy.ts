import { tidy } from '../../../network/decimals';
import { checkLimit } from '../../../network/limits';
import { counted, listed } from '../../../wording';
import { lookLikeDegrees, placeSites, pointOf } from '../coordinates';
import { isGiven, textOf } from '../graph/attributes';
import { inventoryOf, type DemandRecord, type Inventory, type LinkRecord, type SiteRecord } from '../inventory';
import { quoted, type FileContext, type Origin } from '../origin';
import { amountOf } from '../text/amounts';
import { isObject, lineOf, membersOf, objectsIn, type JsonObject } from '../text/json';

interface Element {
  readonly json: JsonObject;
  readonly uid: string;
  readonly type: string;
  readonly next: Element[];
}

const FIBRE = /fiber$/i;
const ALONG_A_FIBRE = /fiber$|^(edfa|fused)$|amplifier$/i;

/** A topology, or the services that request paths over one. It stands alone, or in the wrappers of GNPy's YANG models. */
export function gnpyDocument(json: unknown): JsonObject | undefined {
  if (!isObject(json)) return undefined;
  const isTopology = Array.isArray(json.connections) && objectsIn(json.elements).some((element) => 'uid' in element);
  if (isTopology || Array.isArray(json['path-request'])) return json;
  return membersOf(json)
    .map(([key, member]) => (key.startsWith('gnpy-') ? gnpyDocument(member) : undefined))
    .find(Boolean);
}

/** A demand's volume is in Gb/s, as in GNPy's workbooks. */
function demandOf(request: JsonObject, origin: Origin): DemandRecord {
  const line = lineOf(request);
  // GNPy calls the transceiver at a city "trx City".
  const [source, target] = [request.source, request.destination].map((end) => textOf(end).replace(/^trx /, ''));
  if (source === '' || target === '') throw origin.error(line, 'one end is missing.');
  const constraints = request['path-constraints'];
  const bandwidth = isObject(constraints) ? constraints['te-bandwidth'] : undefined;
  const bits = isObject(bandwidth) ? bandwidth.path_bandwidth : undefined;
  return { line, source, target, volume: isGiven(bits) ? amountOf(bits, 'volume', origin, line) / 1e9 : undefined };
}

/** A site is a ROADM, or a transceiver that has none. A link is a chain of fibres and amplifiers from one to another. */
export function readGnpy(document: JsonObject, context: FileContext): Inventory {
  const { origin } = context;
  if (document.elements === undefined) {
    const demands = objectsIn(document['path-request']).map((request) => demandOf(request, origin));
    return inventoryOf(origin, { demands, volumeUnit: 'Gbps' });
  }
  const elements = connectedElements(document, origin);
  const siteOf = sitesOfElements(elements);
  const stations = [...new Set(siteOf.values())];
  checkLimit('sites', stations.length);

  const links: LinkRecord[] = [];
  const used = new Set<Element>();
  for (const [start, site] of siteOf) {
    // Each element along a fibre is reached from one other, so following it back gives the whole chain.
    const before = new Map<Element, Element>(start.next.map((element) => [element, start]));
    for (const [element, previous] of before) {
      if (siteOf.has(element)) {
        if (previous === start && siteOf.get(element) !== site) links.push(linkOf(site, element, []));
        continue;
      }
      for (const next of element.next) {
        if (!siteOf.has(next)) before.set(next, before.get(next) ?? element);
        else {
          const chain: Element[] = [];
          for (let at = element; at !== start; at = before.get(at) as Element) chain.push(at);
          for (const part of chain) used.add(part);
          if (siteOf.get(next) !== site) links.push(linkOf(site, next, chain));
        }
      }
    }
  }
  function linkOf(site: Element, end: Element, chain: readonly Element[]): LinkRecord {
    const fibres = chain.filter(({ type }) => FIBRE.test(type));
    const cost = tidy(fibres.reduce((sum, fibre) => sum + kilometresOf(fibre, origin), 0));
    return { line: lineOf((fibres.at(-1) ?? site).json), source: site.uid, target: siteOf.get(end)?.uid ?? '', cost };
  }

  const stray = elements.filter((element) => !siteOf.has(element) && !used.has(element));
  if (stray.length > 0) {
    const names = listed(stray.map(({ uid }) => quoted(uid)));
    origin.warn(0, `${counted(stray.length, 'element lies', 'elements lie')} on no fibre between two sites: ${names}.`);
  }
  const inLine = [...used].filter(({ type }) => !FIBRE.test(type)).length;
  if (inLine > 0)
    context.account.leftOut = [`${counted(inLine, 'amplifier or splice', 'amplifiers and splices')} along the fibres`];
  const sites = recordsOf(stations, origin);
  const placed = placeSites(sites, lookLikeDegrees(sites) ? 'geographic' : 'screen', context, 'up');
  return inventoryOf(origin, { ...placed, links, unit: 'km', costsAreLengths: true });
}

function connectedElements(topology: JsonObject, origin: Origin): Element[] {
  const elements = new Map<string, Element>();
  for (const json of objectsIn(topology.elements)) {
    const uid = textOf(json.uid);
    if (uid === '') throw origin.error(lineOf(json), 'an element has no uid.');
    if (elements.has(uid)) throw origin.error(lineOf(json), `a second element has the uid ${quoted(uid)}.`);
    elements.set(uid, { json, uid, type: textOf(json.type), next: [] });
  }
  for (const connection of objectsIn(topology.connections)) {
    const [from, to] = [connection.from_node, connection.to_node].map((uid) => {
      const element = elements.get(textOf(uid));
      if (element) return element;
      throw origin.error(lineOf(connection), `the file has no element ${quoted(textOf(uid))}.`);
    });
    from.next.push(to);
  }
  return [...elements.values()];
}

/** The site of each element that is at one. A transceiver is at the ROADM that it reaches without a fibre. */
function sitesOfElements(elements: readonly Element[]): Map<Element, Element> {
  const siteOf = new Map(elements.filter(({ type }) => !ALONG_A_FIBRE.test(type)).map((element) => [element, element]));
  const isTransceiver = ({ type }: Element): boolean => /^transceiver$/i.test(type);
  for (const start of siteOf.keys()) {
    const reached = new Set(start.next);
    for (const element of reached) {
      if (!siteOf.has(element)) {
        if (!FIBRE.test(element.type)) for (const next of element.next) reached.add(next);
      } else if (isTransceiver(start) && !isTransceiver(element)) siteOf.set(start, element);
      else if (isTransceiver(element) && !isTransceiver(start)) siteOf.set(element, start);
    }
  }
  return siteOf;
}

function kilometresOf({ json, uid }: Element, origin: Origin): number {
  const { length, length_units: unit = 'km' } = isObject(json.params) ? json.params : json;
  if (length === undefined) throw origin.error(lineOf(json), `the fibre ${quoted(uid)} has no length.`);
  if (unit !== 'km' && unit !== 'm') throw origin.error(lineOf(json), `the unit ${quoted(unit)} is neither km nor m.`);
  return amountOf(length, 'cost', origin, lineOf(json)) / (unit === 'm' ? 1000 : 1);
}

/** A site is named for its city, unless that has several. */
function recordsOf(stations: readonly Element[], origin: Origin): SiteRecord[] {
  const places = stations.map(({ json: { metadata } }) => {
    const location = isObject(metadata) && (metadata.location ?? metadata);
    return isObject(location) ? location : {};
  });
  const uses = new Map<string, number>();
  for (const { city } of places) uses.set(textOf(city), (uses.get(textOf(city)) ?? 0) + 1);
  return stations.map(({ json, uid }, index) => {
    const { city, longitude, latitude } = places[index];
    const label = (uses.get(textOf(city)) === 1 && textOf(city)) || uid.replace(/^roadm[ _-]+(?=\S)/i, '');
    return { line: lineOf(json), key: uid, label, location: pointOf(longitude, latitude, origin, lineOf(json)) };
  });
}
