// Lagrangian relaxation: a client need not be served just once, but pays a fee to every facility that takes it. Each
// facility then fills itself with the clients that pay best. Any fees give a lower bound.
import { array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { choiceClient, choiceOffer, choicePrice, CLOSED, decided, firstChoice, room } from './branch';
import { settledPrice, unsettled, unsettledCount } from './branch';
import { addItem, clearItems, isPacked, itemCount, marginalRate, names, pack, splitProfit } from './knapsack';
import { facilityCount, offerCount, offerLoad, openingPrice } from './problem';
import { isSelected, netPrice, selectFacilities } from './selection';

/** The offers that each facility takes, from the place of its first choice on. */
export const taken = array<i32>(offerCount);
export const takenCount = array<i32>(facilityCount);
/** By facility: what a unit of its room earns at the margin, and what it would gain if it could take part of a client. */
export const roomRate = array<f64>(facilityCount);
export const splitGain = array<f64>(facilityCount);
/** The others are filled greedily, which overrates them, until they are selected. */
export const isContender = array<bool>(facilityCount);

/** The bound of the branch at these fees. */
export function relax(fees: StaticArray<f64>): f64 {
  for (let facility = 0; facility < facilityCount; facility++) if (decided[facility] != CLOSED) fill(facility, fees);
  let price = selectFacilities();
  while (price < Infinity && refillSelected(fees)) price = selectFacilities();
  for (let place = 0; place < unsettledCount; place++) price += fees[unsettled[place]];
  return price + settledPrice;
}

/** Returns whether any of them is now worth less. */
function refillSelected(fees: StaticArray<f64>): bool {
  let hasChanged = false;
  for (let facility = 0; facility < facilityCount; facility++) {
    if (!isSelected[facility] || isContender[facility]) continue;
    isContender[facility] = true;
    if (roomRate[facility] == 0) continue;
    fill(facility, fees);
    hasChanged = true;
  }
  return hasChanged;
}

function fill(facility: i32, fees: StaticArray<f64>): void {
  const first = firstChoice[facility];
  const end = firstChoice[facility + 1];
  clearItems();
  for (let choice = first; choice < end; choice++) {
    const profit = fees[choiceClient[choice]] - choicePrice[choice];
    if (profit > 0) addItem(choiceOffer[choice], profit, offerLoad[choiceOffer[choice]]);
  }
  spend(end - first);
  const profit = pack(room[facility], !isContender[facility]);
  netPrice[facility] = openingPrice[facility] - profit;
  roomRate[facility] = marginalRate;
  splitGain[facility] = splitProfit - profit;
  let count = 0;
  for (let item = 0; item < itemCount; item++) if (isPacked[item]) taken[first + count++] = names[item];
  takenCount[facility] = count;
}
