import { InputError } from '../input-error';
import { checkLimit } from './limits';
import { hasEnds, tariffOf, type Network, type Pair } from './network';
import { keyOf } from './pairs';
import { pairName, siteIndexes } from './sites';
import { tariffRowFault } from './tariff-columns';

/** Throws unless the network keeps the invariants that its types cannot state. */
export function checkNetwork(network: Network): void {
  checkLimit('sites', network.sites.length);
  checkLimit('links', network.links.length + network.overrides.length);
  checkLimit('demands', network.demands.length);
  if (siteIndexes(network).size < network.sites.length) throw new InputError('Two sites have the same id.');

  const names = new Set<string>();
  for (const { name } of network.sites) {
    if (name.trim() === '') throw new InputError('A site needs a name.');
    if (names.has(name)) throw new InputError(`Two sites are named “${name}”.`);
    names.add(name);
  }
  checkPairs(network, 'link', network.links);
  checkPairs(network, 'override', network.overrides);
  checkPairs(network, 'demand', network.demands);
  tariffOf(network).forEach((row, index) => {
    const fault = tariffRowFault(row);
    if (fault) throw new InputError(`Row ${index + 1} of the tariff ${fault}.`);
    if (hasEnds(row)) checkPairs(network, 'quote for', [row]);
  });
}

function checkPairs(network: Network, kind: string, pairs: readonly Pair[]): void {
  const sites = siteIndexes(network);
  const seen = new Set<number>();
  for (const pair of pairs) {
    let fault: string | undefined;
    if (!sites.has(pair.source) || !sites.has(pair.target)) fault = 'ends at a site that is not in the network';
    else if (pair.source === pair.target) fault = 'joins a site to itself';
    else if (seen.has(keyOf(pair))) fault = 'is there twice';
    if (fault) throw new InputError(`The ${kind} ${pairName(network, pair)} ${fault}.`);
    seen.add(keyOf(pair));
  }
}
