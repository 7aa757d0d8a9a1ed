// The cheapest facilities to open, where each has a net price: enough for the whole load, and within the hub limit.
import { addressOf, array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { CLOSED, decided, FREE, OPEN } from './branch';
import { addItem, clearItems, isPacked, itemCount, marginalRate, names, pack, splitProfit } from './knapsack';
import { facilityCount, isHub, maxHubs, reach, totalLoad } from './problem';

export const netPrice = array<f64>(facilityCount);
export const isSelected = array<bool>(facilityCount);
const isSelectedWithinLimit = array<bool>(facilityCount);

/** What the rule that decided the last selection pays for a unit of reach, or charges for a hub. */
export let reachRate = 0.0;
export let hubRate = 0.0;
/** What that selection would save if facilities could be opened in part. */
export let wholenessPrice = 0.0;

/** No selection that keeps to both rules costs less. Each rule is applied without the other, and the dearer counts. */
export function selectFacilities(): f64 {
  hubRate = 0;
  const forLoad = selectForLoad();
  if (maxHubs >= facilityCount) return forLoad;
  const withinLimit = selectWithinLimit();
  if (withinLimit <= forLoad) return forLoad;
  memory.copy(addressOf(isSelected), addressOf(isSelectedWithinLimit), facilityCount);
  hubRate = marginalRate;
  reachRate = wholenessPrice = 0;
  return withinLimit;
}

/** From all facilities, it leaves out the dearest that the load can do without. */
function selectForLoad(): f64 {
  let price = 0.0;
  let spare = -totalLoad;
  clearItems();
  for (let facility = 0; facility < facilityCount; facility++) {
    isSelected[facility] = decided[facility] != CLOSED;
    if (decided[facility] == CLOSED) continue;
    price += netPrice[facility];
    spare += reach[facility];
    if (decided[facility] == FREE && netPrice[facility] > 0) addItem(facility, netPrice[facility], reach[facility]);
  }
  spend(4 * facilityCount);
  if (spare < 0) return Infinity;
  const saved = pack(spare);
  for (let item = 0; item < itemCount; item++) if (isPacked[item]) isSelected[names[item]] = false;
  reachRate = marginalRate;
  wholenessPrice = splitProfit - saved;
  return price - saved;
}

function selectWithinLimit(): f64 {
  let price = 0.0;
  let room = maxHubs;
  clearItems();
  for (let facility = 0; facility < facilityCount; facility++) {
    const pays = decided[facility] == FREE && netPrice[facility] < 0;
    isSelectedWithinLimit[facility] = decided[facility] == OPEN || (pays && !isHub[facility]);
    if (isSelectedWithinLimit[facility]) {
      price += netPrice[facility];
      room -= i32(isHub[facility]);
    } else if (pays) addItem(facility, -netPrice[facility], 1);
  }
  spend(4 * facilityCount);
  if (room < 0) return Infinity;
  price -= pack(room, true);
  for (let item = 0; item < itemCount; item++) if (isPacked[item]) isSelectedWithinLimit[names[item]] = true;
  return price;
}
