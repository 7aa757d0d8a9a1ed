/** The demands that are too large for every route that they could take, even alone on it. */
import { formatCost, roundedUp } from '../wording';
import { candidatesOf } from './candidates';
import type { Demand, Network, Pair } from './network';
import { stepsOf } from './paths';
import { isRequired, required, type Violation } from './requirements';
import { demandsToServe, routeRulesOf } from './routes';
import { pairName } from './sites';
import { capacityNeeded, linksInPlace, linkTariff, mostCapacity } from './tariff';
import { loadOf } from './traffic';
import { volumeUnit } from './units';

/** Loads meet a limit within one part in a billion. */
export const LOAD_LIMIT_TOLERANCE = 1 + 1e-9;

export function loadLimitOf(network: Network, { source, target }: Pair): number {
  return required(network, 'maxLoad', candidatesOf(network).get(source, target));
}

/** The most that a link or a hub can carry, and the rule that says so. */
interface Room extends Pick<Violation, 'rule' | 'sites'> {
  readonly name: string;
  readonly most: number;
}

/** What is on sale can be bought in any number, so only a limit or circuits in place can leave too little room. */
function hasCeilings(network: Network): boolean {
  return isRequired(network, 'maxLoad') || isRequired(network, 'maxTransit') || linksInPlace(network).length > 0;
}

export function* tooLargeDemands(network: Network): Generator<Violation> {
  const amount = (volume: number): string => formatCost(volume, volumeUnit(network));
  for (const demand of hasCeilings(network) ? demandsToServe(network) : []) {
    const load = loadOf(network, demand);
    const room = tooLittleRoom(network, demand, load);
    if (!room) continue;
    const { rule, sites, name, most } = room;
    const needed =
      rule === 'capacity'
        ? `a capacity of ${amount(roundedUp(capacityNeeded(network, load)))}`
        : `a limit of ${amount(roundedUp(load))}`;
    const message = `${pairName(network, demand)} has ${amount(load)}, and on its roomiest route ${name} takes only ${amount(most)}. It needs ${needed}.`;
    yield { rule, sites, message, ...(rule !== 'capacity' && { wouldDo: roundedUp(load) }) };
  }
}

/** The narrowest part of the demand's roomiest route, unless the load fits through it. */
function tooLittleRoom(network: Network, demand: Demand, load: number): Room | undefined {
  let roomiest: Room | undefined;
  for (const route of routeRulesOf(network).possibleRoutes(demand)) {
    const hubs = route.hubs.map((hub) => network.sites[hub]);
    const rooms: Room[] = [
      ...stepsOf([demand.source, ...hubs.map(({ id }) => id), demand.target]).flatMap((link) => roomsOf(network, link)),
      ...hubs.map((hub) => ({
        rule: 'max-transit' as const,
        sites: [hub.id],
        name: `the hub ${hub.name}`,
        most: required(network, 'maxTransit', hub),
      })),
    ];
    const narrowest = rooms.reduce((one, other) => (other.most < one.most ? other : one));
    if (load <= narrowest.most * LOAD_LIMIT_TOLERANCE + 1e-6) return undefined;
    if (!roomiest || narrowest.most > roomiest.most) roomiest = narrowest;
  }
  return roomiest;
}

function roomsOf(network: Network, link: Pair): Room[] {
  const which = { sites: [link.source, link.target], name: `the link ${pairName(network, link)}` };
  const capacity = mostCapacity(linkTariff(network, link, 0, candidatesOf(network).isExisting(link)));
  return [
    { ...which, rule: 'max-load', most: loadLimitOf(network, link) },
    { ...which, rule: 'capacity', most: capacity / capacityNeeded(network, 1) },
  ];
}
