import type { Network } from '../../core/network/network';
import { thesisInstance } from '../../core/network/thesis-instance';

export interface Example {
  readonly name: string;
  readonly title: string;
  readonly text: string;
  load(): Promise<Network>;
}

async function fromProject(file: Promise<{ default: string }>): Promise<Network> {
  const { readProject } = await import('../../core/formats/project-file');
  return readProject(JSON.parse((await file).default), 'The example').revisions[0];
}

export const EXAMPLES: readonly Example[] = [
  {
    name: 'Eight towns',
    title: 'Eight towns',
    text: 'Small enough to check by eye. Start here to see how sharing links saves money.',
    load: () => fromProject(import('../../../resources/examples/eight-towns.twopath?raw')),
  },
  {
    name: 'Nordic fibre backbone (synthetic demands)',
    title: 'Nordic fibre backbone',
    text: 'Made-up fibre, ducts and prices. Make it survive any one cut.',
    load: () => fromProject(import('../../../resources/examples/nordic-fibre.twopath?raw')),
  },
  {
    name: 'Company WAN (synthetic demands)',
    title: 'Company WAN',
    text: 'Made-up quotes and circuits. See what to cancel and order, and what that saves.',
    load: () => fromProject(import('../../../resources/examples/company-wan.twopath?raw')),
  },
  {
    name: 'Parcel network (synthetic demands)',
    title: 'Parcel network',
    text: 'Made-up loads between depots. Choose the hubs, and count the trucks.',
    load: () => fromProject(import('../../../resources/examples/parcel-network.twopath?raw')),
  },
  {
    name: 'Iberian backbone (synthetic demands)',
    title: 'Iberian backbone',
    text: 'Real cities, synthetic demands. At most one transit router on each path.',
    load: () => fromProject(import('../../../resources/examples/iberian-backbone.twopath?raw')),
  },
  {
    name: 'Protected backbone (synthetic demands)',
    title: 'Protected backbone',
    text: 'Two routes for each demand, short detours and a price on hubs, across North America.',
    load: () => fromProject(import('../../../resources/examples/protected-backbone.twopath?raw')),
  },
  {
    name: 'European airline (synthetic demands)',
    title: 'European airline',
    text: 'Real cities, synthetic demands. At most one change on each journey.',
    load: () => fromProject(import('../../../resources/examples/european-airline.twopath?raw')),
  },
  {
    name: 'a100-1',
    title: 'Thesis instance a100-1',
    text: '100 sites and 1,000 demands. Compare the three algorithms of the thesis on it.',
    load: () => Promise.resolve(thesisInstance(100, 1)),
  },
];
