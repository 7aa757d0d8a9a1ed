import { InputError } from '../../input-error';
import { joinNames, namesIn } from '../attributes';
import type { Network, Pair } from '../network';
import { byPair, keyOf } from '../pairs';
import { pairName } from '../sites';
import { setLinkAttributes } from './links';

export function riskGroupNames({ links, overrides }: Network): string[] {
  return [...new Set([...links, ...overrides].flatMap(({ riskGroups = [] }) => riskGroups))].sort();
}

/** Under `routed`, a link that is no span shares the risks of its spans, and groups of its own would do nothing. */
export function checkGroupable(network: Network, pairs: readonly Pair[]): void {
  if (network.settings.linkRule !== 'routed') return;
  const spans = byPair(network.links);
  const stray = pairs.find((pair) => !spans.has(keyOf(pair)));
  if (stray)
    throw new InputError(`${pairName(network, stray)} is no span. Put the spans that it runs over into the group.`);
}

/** The links stay in the groups that they are in. A name that differs from a known one only in case means that one. */
export function addToRiskGroup(network: Network, pairs: readonly Pair[], typed: string): Network {
  const known = riskGroupNames(network);
  const names = namesIn(typed)?.map((name) => known.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name);
  if (!names) throw new InputError('A risk group needs a name.');
  checkGroupable(network, pairs);
  const grouped = byPair([...network.links, ...network.overrides].filter(({ riskGroups }) => riskGroups));
  const pairsByGroups = new Map<string, Pair[]>();
  for (const pair of pairs) {
    const groups = joinNames([...(grouped.get(keyOf(pair))?.riskGroups ?? []), ...names]);
    if (!pairsByGroups.get(groups)?.push(pair)) pairsByGroups.set(groups, [pair]);
  }
  return [...pairsByGroups].reduce(
    (edited, [groups, same]) => setLinkAttributes(edited, same, { riskGroups: namesIn(groups) }),
    network,
  );
}
