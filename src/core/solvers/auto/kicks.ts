import type { Snapshot } from '../local-search/snapshot';
import type { WorkingDesign } from '../local-search/working-design';
import { medianSites, regionSize, sitesAround } from './regions';
import { relocateFacilities, shareOfRootDemands } from './relocation';
import { TUNING } from './tuning';
import type { Workspace } from './workspace';

export interface KickContext extends Workspace {
  /** The working design as it stands before the kick. */
  readonly parent: Snapshot;
  /** Another member of the pool, if there is one. */
  readonly donor?: Snapshot;
}

/**
 * A change of structure that small moves would hardly ever make. It may leave demands short of routes, links spare and
 * ports exceeded, and returns the site, if any, whose links should be the last to go.
 */
export type Kick = (context: KickContext) => number | undefined;

/** Each kick with its share of the work. */
export function kickShares(design: WorkingDesign): [Kick, number][] {
  const { shares } = TUNING.kicks;
  return [
    [relocate, shares.relocate * shareOfRootDemands(design)],
    [graft, shares.graft],
    [recentre, shares.recentre],
  ];
}

const relocate: Kick = ({ design, random }) => void relocateFacilities(design, random);

/** Replaces the links that touch one region with the donor's, or with none. */
const graft: Kick = (context) => {
  const { design, random, donor } = context;
  const { siteCount } = design.problem;
  const region = new Set(sitesAround(design, siteInUse(context), regionSize(design, random)));
  for (const site of region) isolate(design, site);
  if (donor)
    design.flip(donor.keys.filter((key) => region.has(Math.floor(key / siteCount)) || region.has(key % siteCount)));
  return undefined;
};

/** A hub trades all its links with one of the sites from which its neighbours are cheapest to reach. */
const recentre: Kick = (context) => {
  const { design, random } = context;
  const hub = someHub(context);
  const heirs = medianSites(design, hub, random);
  const heir = heirs.length > 0 ? heirs[random.topRank(heirs.length)] : hub;
  const heirsNeighbours = isolate(design, heir);
  for (const site of [hub, heir, ...isolate(design, hub)]) design.offer(heir, site);
  for (const site of [hub, ...heirsNeighbours]) design.offer(hub, site);
  return heir;
};

/** An end of a random chosen link, so a site's chance grows with its links. */
function siteInUse({ design, parent, random }: KickContext): number {
  if (parent.keys.length === 0) return random.pick(design.problem.origin);
  return random.pick(design.endsOf(random.pick(parent.keys)));
}

/** The busiest of a few draws. */
function someHub(context: KickContext): number {
  const { chosenDegree } = context.design.kernel;
  const drawn = Array.from({ length: 1 + context.random.below(TUNING.kicks.mostHubDraws) }, () => siteInUse(context));
  return drawn.reduce((busiest, site) => (chosenDegree(site) > chosenDegree(busiest) ? site : busiest));
}

/** Removes a site's hub and chosen links, and returns their other ends. */
function isolate(design: WorkingDesign, site: number): number[] {
  const neighbours = design.chosenNeighbours(site);
  design.flip(neighbours.map((other) => design.keyOf(site, other)));
  if (design.kernel.isBuilt(site, site)) design.kernel.flipAlone(site, site);
  return neighbours;
}
