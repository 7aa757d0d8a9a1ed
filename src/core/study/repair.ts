/** Completing a design that a planner has edited by hand. */
import { priceLink } from '../design/pricing';
import { InputError } from '../input-error';
import { candidatesOf } from '../network/candidates';
import { setExcluded, setLinkAttributes } from '../network/edits/links';
import type { Network, Pair } from '../network/network';
import { byPair, keyOf } from '../network/pairs';
import { findSite, pairName } from '../network/sites';
import type { LinkChoices } from '../runs/run';

/** The network to solve. Each of its designs is one of `network` too, but a bound or a proof holds only for itself. */
export function withChoices(network: Network, { added, dropped }: LinkChoices): Network {
  if ([...added, ...dropped].some(({ source, target }) => !findSite(network, source) || !findSite(network, target)))
    throw new InputError('A link that was added or dropped ends at a site that no longer exists.');
  const refuse = (links: readonly Pair[], isAtFault: (link: Pair) => boolean, why: string): void => {
    const link = links.find(isAtFault);
    if (link) throw new InputError(`${pairName(network, link)} ${why}.`);
  };
  const among = (links: readonly Pair[]) => {
    const keys = byPair(links);
    return (link: Pair): boolean => keys.has(keyOf(link));
  };
  const { existing, mustBuild } = candidatesOf(network);
  refuse(added, (link) => !priceLink(network, link), 'cannot be added: it is not a candidate link');
  refuse(dropped, among(existing), 'cannot be dropped: it is an existing link');
  refuse(dropped, among(mustBuild), 'cannot be dropped: it must be built');
  refuse(dropped, among(added), 'cannot be both added and dropped');
  return setExcluded(setLinkAttributes(network, added, { mustBuild: true }), dropped, true);
}
