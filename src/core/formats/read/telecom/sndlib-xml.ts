import { coordinateOf } from '../coordinates';
import type { Coordinates } from '../corrections';
import type { Inventory, PairRecord, SiteRecord } from '../inventory';
import type { FileContext } from '../origin';
import { sndlibInventory } from './sndlib-network';
import { all, child, parseXml, type XmlElement } from '../text/xml';

const MEANINGS: Readonly<Partial<Record<string, Coordinates>>> = { geographical: 'geographic', pixel: 'screen' };

export function readSndlibXml(text: string, context: FileContext): Inventory {
  const { origin } = context;
  const root = parseXml(text, origin);
  const structure = child(root, 'networkStructure');
  const nodes = child(structure, 'nodes');

  const siteOf = (node: XmlElement): SiteRecord => {
    const point = child(node, 'coordinates');
    const axis = (name: string): number => coordinateOf(child(point, name)?.text ?? '', origin, node.line);
    return {
      line: node.line,
      key: node.attributes.id?.trim() ?? '',
      location: point && { x: axis('x'), y: axis('y') },
    };
  };
  const network = {
    coordinates: MEANINGS[nodes?.attributes.coordinatesType ?? ''],
    sites: all(nodes, 'node').map(siteOf),
    links: all(structure, 'links', 'link').map((link) => ({
      ...endsOf(link),
      setUp: child(link, 'setupCost')?.text ?? '0',
      installed: all(link, 'preInstalledModule').flatMap(figuresOf),
      modules: all(link, 'additionalModules', 'addModule').flatMap(figuresOf),
    })),
    demands: all(root, 'demands', 'demand').map((demand) => {
      const [value, unit = '1', pathLimit] = textsOf(demand, 'demandValue', 'routingUnit', 'maxPathLength');
      return { ...endsOf(demand), value, unit, pathLimit };
    }),
  };
  return sndlibInventory(network, context);
}

const textsOf = (parent: XmlElement, ...names: string[]) => names.map((name) => child(parent, name)?.text);
const figuresOf = (module: XmlElement): string[] => textsOf(module, 'capacity', 'cost').map((text = '') => text);

function endsOf(pair: XmlElement): PairRecord {
  const [source = '', target = ''] = textsOf(pair, 'source', 'target');
  return { line: pair.line, source, target };
}
