import { closest, distance } from 'fastest-levenshtein';
import { LIMITS } from '../../../network/limits';
import type { Pair, Site, SiteId } from '../../../network/network';
import { listed } from '../../../wording';
import { READ_LIMITS, tooMany } from '../limits';
import { quoted, type Origin } from '../origin';
import { foldName } from '../text/names';

/** The sites of the network being put together, and every way that a file may refer to them. */
export class SiteBook {
  readonly #sites = new Map<SiteId, Site>();
  readonly #named = new Map<string, SiteId>();
  readonly #aliased = new Map<string, Set<SiteId>>();
  readonly #folded = new Map<string, Set<SiteId>>();
  #nextId = 0;

  constructor(sites: readonly Site[]) {
    for (const site of sites) this.put(site);
  }

  get sites(): Site[] {
    return [...this.#sites.values()];
  }

  /** Ids rise, so the sites made from now on have this one or a higher one. */
  get nextId(): SiteId {
    return this.#nextId;
  }

  get(id: SiteId): Site {
    return this.#sites.get(id) as Site;
  }

  /** By the sites' names, since a file's own keys may be mere serial numbers. */
  nameOfPair({ source, target }: Pair): string {
    return `${quoted(this.get(source).name)} – ${quoted(this.get(target).name)}`;
  }

  /** Adds or replaces a site. A former name stays a way to refer to it. */
  put(site: Site): void {
    const former = this.#sites.get(site.id);
    if (former) this.#named.delete(former.name);
    this.#sites.set(site.id, site);
    this.#named.set(site.name, site.id);
    this.alias(site.name, site.id);
    this.#nextId = Math.max(this.#nextId, site.id + 1);
  }

  create(name: string, origin: Origin, line: number): SiteId {
    if (this.#sites.size >= LIMITS.sites) throw origin.error(line, tooMany('sites'));
    if (name === '') throw origin.error(line, 'a site has no name.');
    if (name.length > READ_LIMITS.nameLength)
      throw origin.error(line, `the name ${quoted(name)} is longer than ${READ_LIMITS.nameLength} characters.`);
    const id = this.#nextId;
    this.put({ id, name: this.unusedName(name) });
    return id;
  }

  unusedName(wanted: string, owner?: SiteId): string {
    let name = wanted;
    for (let copy = 2; (this.#named.get(name) ?? owner) !== owner; copy++) name = `${wanted} (${copy})`;
    return name;
  }

  alias(text: string, id: SiteId): void {
    addTo(this.#aliased, text.normalize(), id);
    addTo(this.#folded, foldName(text), id);
  }

  /** The sites that fit best: by name, then by id or label, then across letter case, spaces and Unicode forms. */
  matches(text: string): SiteId[] {
    const named = this.#named.get(text);
    if (named !== undefined) return [named];
    return [...(this.#aliased.get(text.normalize()) ?? this.#folded.get(foldName(text)) ?? [])];
  }

  /** The one site that fits. */
  find(text: string, origin: Origin, line: number): SiteId {
    const found = this.matches(text);
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      const names = listed(found.map((id) => quoted(this.get(id).name)));
      throw origin.error(line, `${quoted(text)} could be any of ${names}. Use one of these names.`);
    }
    throw origin.error(line, `the network has no site ${quoted(text)}.${this.suggestion(text)}`);
  }

  /** Names the site that is a slip of the keys away, or whose name is a longer or shorter form, if there is one. */
  suggestion(text: string): string {
    const names = new Map(this.sites.map(({ name }) => [foldName(name), name]));
    const wanted = foldName(text.slice(0, READ_LIMITS.nameLength));
    if (names.size === 0 || /^\d+$/.test(wanted)) return '';
    const nearest = closest(wanted, [...names.keys()]);
    const isForm = (name: string): boolean =>
      Math.min(name.length, wanted.length) > 3 && (name.includes(wanted) || wanted.includes(name));
    const near = distance(wanted, nearest) * 3 <= wanted.length ? nearest : [...names.keys()].find(isForm);
    return near === undefined ? '' : ` The nearest is ${quoted(names.get(near))}.`;
  }
}

function addTo(index: Map<string, Set<SiteId>>, key: string, id: SiteId): void {
  index.set(key, (index.get(key) ?? new Set<SiteId>()).add(id));
}
