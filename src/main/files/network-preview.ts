import type { NetworkPreview, Tally } from '../../contract/imports';
import type { Project } from '../../core/formats/project';
import { candidatesOf } from '../../core/network/candidates';
import type { Network, Pair } from '../../core/network/network';
import { keyOf } from '../../core/network/pairs';
import { unroutableDemands } from '../../core/network/routes';
import { pairName } from '../../core/network/sites';
import { tariffRows } from '../../core/network/tariff';

const SHOWN = { names: 4, links: 6 };

export function previewProject({ name, revisions, runs }: Project, fromRunFiles: boolean): NetworkPreview {
  return { ...previewNetwork(revisions[revisions.length - 1]), name, fromRunFiles, runs: runs.length };
}

export function previewAddition(before: Network, after: Network): NetworkPreview {
  const whole = previewNetwork(after);
  const addedLinks = Math.max(0, whole.links.total - candidatesOf(before).count);
  const touchedLinks = new Set([
    ...touched(before.links, after.links).map(keyOf),
    ...touched(before.overrides, after.overrides).map(keyOf),
  ]);
  return {
    ...whole,
    firstLinks: pricedLinks(after, touched(before.links, after.links).slice(0, SHOWN.links)),
    sites: tally(before.sites, after.sites),
    // Under another rule the candidates are others altogether.
    links:
      before.settings.linkRule === after.settings.linkRule
        ? { total: whole.links.total, added: addedLinks, updated: Math.max(0, touchedLinks.size - addedLinks) }
        : whole.links,
    demands: tally<Pair>(before.demands, after.demands),
  };
}

/** Reading never removes an item, and keeps the identity of each that it leaves alone. */
function tally<Item>(before: readonly Item[], after: readonly Item[]): Tally {
  const added = after.length - before.length;
  return { total: after.length, added, updated: touched(before, after).length - added };
}

function touched<Item>(before: readonly Item[], after: readonly Item[]): Item[] {
  if (before === after) return [];
  const known = new Set(before);
  return after.filter((item) => !known.has(item));
}

function pricedLinks(network: Network, pairs: readonly Pair[]): NetworkPreview['firstLinks'] {
  const candidates = candidatesOf(network);
  return pairs.map((pair) => ({
    name: pairName(network, pair),
    cost: candidates.get(pair.source, pair.target)?.cost ?? null,
  }));
}

function previewNetwork(network: Network): NetworkPreview {
  const { sites, links, demands, settings } = network;
  const { general, quotes, inPlace } = tariffRows(network);
  let [least, most] = [Infinity, -Infinity];
  for (const { cost } of links) if (cost !== null) [least, most] = [Math.min(least, cost), Math.max(most, cost)];
  return {
    name: '',
    fromRunFiles: false,
    sites: { total: sites.length },
    links: { total: candidatesOf(network).count },
    demands: { total: demands.length },
    runs: 0,
    firstNames: sites.slice(0, SHOWN.names).map((site) => site.name),
    firstLinks: pricedLinks(network, links.slice(0, SHOWN.links)),
    linkRule: settings.linkRule,
    costs: least <= most && settings.linkRule === 'listed' ? { least, most } : null,
    unit: settings.unit,
    unroutable: unroutableDemands(network).length,
    tariff: {
      modules: general.length,
      quotes: [...quotes.values()].flat().length,
      inPlace: [...inPlace.values()].flat().length,
    },
  };
}
