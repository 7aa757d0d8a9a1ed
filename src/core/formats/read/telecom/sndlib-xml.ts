import { coordinateOf } from '../coordinates';
import type { Coordinates } from '../corrections';
import type { Inventory, PairRecord, SiteRecord } from '../inventory';
import type { FileContext } from '../origin';
import { demandVolume, sndlibInventory } from './sndlib-network';
import { amountOf } from '../text/amounts';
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
    links: all(structure, 'links', 'link').map((link) => {
      const cost = child(link, 'setupCost');
      return {
        ...endsOf(link),
        cost: cost ? amountOf(cost.text, 'cost', origin, cost.line) : 0,
        installed: all(link, 'preInstalledModule').flatMap(figuresOf),
        modules: all(link, 'additionalModules', 'addModule').map(figuresOf),
      };
    }),
    demands: all(root, 'demands', 'demand').map((demand) => {
      const [value, unit] = [child(demand, 'demandValue'), child(demand, 'routingUnit')?.text ?? '1'];
      return {
        ...endsOf(demand),
        volume: value && demandVolume(value.text, unit, origin, value.line),
        pathLimit: child(demand, 'maxPathLength')?.text,
      };
    }),
  };
  return sndlibInventory(network, context);
}

function figuresOf(module: XmlElement): string[] {
  return ['capacity', 'cost'].map((name) => child(module, name)?.text ?? '');
}

function endsOf(pair: XmlElement): PairRecord {
  return { line: pair.line, source: child(pair, 'source')?.text ?? '', target: child(pair, 'target')?.text ?? '' };
}
