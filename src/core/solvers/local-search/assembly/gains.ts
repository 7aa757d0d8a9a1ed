// What a link or a hub that is not built would do for the unmet quotas.
import { degree, isLinked, neighbour, position, relays } from './links';
import { isShortEnough, quotaAt, siteCount, spend, transit } from './network';
import { below } from './random';
import { mostQuotasRead } from './tuning';
import { firstUnmet, unmetAt, unmetEnd, unmetPartner } from './unmet';

/**
 * How many quotas a link would give a route, where there are no requirements.
 * @inline
 */
export function countGained(a: i32, b: i32): i32 {
  return countGainedAt(a, b, 1) + countGainedAt(b, a, 0);
}

/**
 * The same for the quotas of one end. One between the two ends counts as `direct`.
 * @inline
 */
function countGainedAt(site: i32, via: i32, direct: i32): i32 {
  const row = via * siteCount;
  const mayRelay = i32(transit[via]);
  let count = 0;
  for (let place = firstUnmet[site], end = place + unmetAt[site]; place < end; place++) {
    const other = unmetPartner[place];
    count += (i32(other == via) & direct) | (i32(position[row + other] != 0) & mayRelay);
  }
  spend(unmetAt[site]);
  return count;
}

/** The weight of the quotas that a link would give a route, if `via` relays. */
export function weightGained(site: i32, via: i32, viaRelays: bool): i32 {
  let weight = weightGainedAt(site, via, viaRelays, true);
  if (relays[site]) weight += weightGainedAt(via, site, true, false);
  return weight;
}

export function weightGainedByHub(hub: i32): i32 {
  let weight = 0;
  for (let place = 0; place < degree[hub]; place++) {
    weight += weightGainedAt(neighbour[hub * siteCount + place], hub, true, false);
  }
  return weight >> 1;
}

/**
 * Where a site has very many unmet quotas, this is an estimate from some of them.
 * @inline
 */
function weightGainedAt(site: i32, via: i32, through: bool, direct: bool): i32 {
  const count = unmetAt[site];
  const read = min(count, mostQuotasRead);
  const first = firstUnmet[site] + (read < count ? below(count - read + 1) : 0);
  let weight = 0;
  for (let place = first; place < first + read; place++) {
    const other = unmetPartner[place];
    if (other == via ? !direct : !(through && isLinked(via, other))) continue;
    const quota = quotaAt(unmetEnd[place] >> 1);
    if (isShortEnough(quota, via)) weight += quota.weight;
  }
  spend(1 + 2 * read);
  return read < count ? i32((i64(weight) * count) / read) : weight;
}
