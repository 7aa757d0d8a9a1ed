import { withField } from '../../../network/edits/with-field';
import type { Point, Site, SiteId } from '../../../network/network';
import { distinctNames, type Inventory, type SiteRecord } from '../inventory';
import { quoted, type Origin } from '../origin';
import { asSeen, roughName } from '../text/names';
import { withAttributes } from './attributes';
import type { SiteBook } from './site-book';

/** An inventory's own keys for its sites. */
export type Keys = Map<string, SiteId>;

/** Enters an inventory's sites. One that the book already has, by key or by label, is updated. */
export function enterSites(book: SiteBook, { sites, origin }: Inventory): Keys {
  const keys: Keys = new Map();
  const matches = matchExisting(book, sites, origin);
  const joins = book.sites.length > 0;
  const names = distinctNames(sites);

  for (const site of sites) {
    const { key, line, label = key } = site;
    if (keys.has(key)) throw origin.error(line, `a second site has the id ${quoted(key)}.`);
    const name = names.get(key) ?? label;
    if (name !== label) origin.warn(line, `${quoted(label)} names several sites. This one is ${quoted(name)}.`);

    const match = matches.get(site);
    if (!match && joins) origin.tally('new', line, () => `${quoted(name)} is not among the sites, and is added.`);
    const id = match?.id ?? book.create(name, origin, line);
    const known = book.get(id);
    book.put(updated(match?.byKey ? withField(known, 'name', book.unusedName(name, id)) : known, site));
    book.alias(key, id);
    book.alias(label, id);
    keys.set(key, id);
  }
  return keys;
}

interface Match {
  readonly id: SiteId;
  /** The earlier site went by this one's key, and now takes its label. */
  readonly byKey: boolean;
}

/** Labels or keys, whichever finds more: a row number in one file need not be the id in another. */
function matchExisting(book: SiteBook, sites: readonly SiteRecord[], origin: Origin): Map<SiteRecord, Match> {
  const matchBy = (byKey: boolean): Map<SiteRecord, Match> => {
    const owners = new Map<SiteId, SiteRecord>();
    for (const site of sites) {
      const text = byKey ? site.key : (site.label ?? site.key);
      const [id, ...others] = book.matches(text);
      if (id !== undefined && others.length === 0 && (!owners.has(id) || book.get(id).name === text))
        owners.set(id, site);
    }
    return new Map(Array.from(owners, ([id, site]) => [site, { id, byKey: byKey && site.label !== undefined }]));
  };
  const [byLabel, byKey] = [matchBy(false), matchBy(true)];
  const known = book.sites;
  const areNumbered = known.length === sites.length && known.every(({ name }, i) => name === String(i + 1));
  if (byKey.size + byLabel.size > 0 || !areNumbered) return byKey.size > byLabel.size ? byKey : byLabel;
  if (sites.length > 0)
    origin.warn(0, `its sites are taken, in their order, for the network's sites 1 to ${sites.length}.`);
  return new Map(sites.map((site, i) => [site, { id: known[i].id, byKey: true }]));
}

function updated(site: Site, record: SiteRecord): Site {
  const { location, position } = record;
  let next = site;
  if (location && !samePoint(location, site.location))
    next = withField(withField(next, 'position', undefined), 'location', location);
  if (position && !next.location && !samePoint(position, next.position)) next = { ...next, position };
  return withAttributes(next, record, 'sites');
}

function samePoint(a: Point, b?: Point): boolean {
  return a.x === b?.x && a.y === b.y;
}

/**
 * Finds the site at an end of one of an inventory's pairs. `unknown` is what becomes of a name that fits no site: it is
 * refused, or makes a site. Names that the inventory itself brings stay apart however alike they are.
 */
export function endFinder(
  book: SiteBook,
  { origin }: Inventory,
  keys: Keys,
  unknown: 'refuse' | 'create',
): (name: string, line: number) => SiteId {
  const found = new Map(keys);
  const own = new Map<string, SiteId[]>();
  const firstOwn = book.nextId;
  const hadSites = book.sites.length > 0;

  const resolve = (name: string, line: number): SiteId => {
    const matches = book.matches(name);
    if (unknown === 'refuse' || matches.some((id) => id < firstOwn)) return book.find(name, origin, line);
    const alike = own.get(roughName(name)) ?? [];
    const same = alike.find((id) => asSeen(book.get(id).name) === asSeen(name));
    if (same !== undefined) return same;
    if (alike.length > 0) {
      const other = quoted(book.get(alike[0]).name);
      origin.tally('alike', line, () => `${quoted(name)} and ${other} are read as two sites.`);
    } else if (hadSites) {
      origin.tally('new', line, () => `${quoted(name)} is not among the sites, and is added.${book.suggestion(name)}`);
    }
    const id = book.create(name, origin, line);
    own.set(roughName(name), [...alike, id]);
    return id;
  };

  return (name, line) => {
    let id = found.get(name);
    if (id === undefined) found.set(name, (id = resolve(name, line)));
    return id;
  };
}

export type EndFinder = ReturnType<typeof endFinder>;
