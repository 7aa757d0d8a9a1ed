import { InputError } from '../../input-error';
import { ATTRIBUTES, type SiteAttributes } from '../attributes';
import { checkLimit, MAX_NAME_LENGTH } from '../limits';
import { hasEnds, isGeographic, tariffOf, withTariff } from '../network';
import type { Network, Pair, Point, Site, SiteId } from '../network';
import { touches } from '../pairs';
import { estimatedAfter } from './pricing';
import { attributeSetter, withField } from './with-field';

export function nextSiteId(network: Network): SiteId {
  return network.sites.reduce((next, site) => Math.max(next, site.id + 1), 0);
}

/** `at` becomes the site's location where the network has real coordinates, and otherwise only where it is drawn. */
export function addSite(network: Network, at?: Point, id = nextSiteId(network)): Network {
  checkLimit('sites', network.sites.length + 1);
  const names = new Set(network.sites.map((site) => site.name));
  let number = network.sites.length + 1;
  while (names.has(`Site ${number}`)) number++;

  const place = at && (network.settings.metric ? { location: checkedLocation(network, at) } : { position: at });
  return { ...network, sites: [...network.sites, { id, name: `Site ${number}`, ...place }] };
}

export function renameSite(network: Network, id: SiteId, typed: string): Network {
  const name = typed.trim();
  if (name === '') throw new InputError('A site needs a name.');
  if (name.length > MAX_NAME_LENGTH)
    throw new InputError(`A name has at most ${MAX_NAME_LENGTH} characters, and this one has ${name.length}.`);
  if (network.sites.some((site) => site.name === name && site.id !== id)) {
    throw new InputError(`There is already a site named “${name}”.`);
  }
  return updateSites(network, [id], (site) => (site.name === name ? site : { ...site, name }));
}

/** Changes only where sites are drawn, never a cost. `undefined` sends a site back to its location. */
export function moveSites(network: Network, positions: ReadonlyMap<SiteId, Point | undefined>): Network {
  return updateSites(network, positions.keys(), (site) => withField(site, 'position', positions.get(site.id)));
}

/** Changes where sites really are, and so the links priced by distance. They are then drawn there. */
export function locateSites(network: Network, locations: ReadonlyMap<SiteId, Point | undefined>): Network {
  const located = updateSites(network, locations.keys(), (site) => {
    const location = locations.get(site.id);
    if (!location) return withField(withField(site, 'position', site.position ?? site.location), 'location', undefined);
    if (!network.settings.metric) throw new InputError('Choose a kind of coordinates for this network first.');
    return withField(withField(site, 'position', undefined), 'location', checkedLocation(network, location));
  });
  return estimatedAfter(network, located);
}

export function locateSite(network: Network, id: SiteId, location: Point | undefined): Network {
  return locateSites(network, new Map([[id, location]]));
}

/** `undefined` or `false` clears an attribute. */
export function setSiteAttributes(network: Network, ids: Iterable<SiteId>, values: SiteAttributes): Network {
  return updateSites(network, ids, attributeSetter<Site>(ATTRIBUTES.sites, values));
}

/** Their links, demands and quotes go with them. */
export function deleteSites(network: Network, ids: Iterable<SiteId>): Network {
  const gone = new Set(ids);
  if (gone.size === 0) return network;
  const stays = (pair: Pair): boolean => !touches(pair, gone);
  const tariff = tariffOf(network).filter((row) => !hasEnds(row) || stays(row));
  return {
    ...withTariff(network, tariff),
    sites: network.sites.filter((site) => !gone.has(site.id)),
    links: network.links.filter(stays),
    overrides: network.overrides.filter(stays),
    demands: network.demands.filter(stays),
  };
}

function updateSites(network: Network, ids: Iterable<SiteId>, update: (site: Site) => Site): Network {
  const chosen = new Set(ids);
  return { ...network, sites: network.sites.map((site) => (chosen.has(site.id) ? update(site) : site)) };
}

export function checkedLocation({ settings }: Network, point: Point): Point {
  if (isGeographic(settings) && (Math.abs(point.y) > 90 || Math.abs(point.x) > 180)) {
    throw new InputError('Latitude runs from −90 to 90, and longitude from −180 to 180.');
  }
  return point;
}
