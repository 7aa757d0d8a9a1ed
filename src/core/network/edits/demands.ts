import { InputError } from '../../input-error';
import { ATTRIBUTES, type DemandAttributes } from '../attributes';
import { checkLimit } from '../limits';
import type { Demand, Network, Pair } from '../network';
import { byPair, keyOf } from '../pairs';
import { isLargerDirection } from '../traffic';
import { attributeSetter, withField } from './with-field';

/** Pairs that are demands already stay as they are. */
export function addDemands(network: Network, added: readonly Demand[]): Network {
  const demands = byPair(network.demands);
  for (const demand of added) {
    if (demand.source === demand.target) throw new InputError('A demand joins two different sites.');
    if (!demands.has(keyOf(demand))) demands.set(keyOf(demand), demand);
  }
  checkLimit('demands', demands.size);
  return { ...network, demands: [...demands.values()] };
}

/** Demands that stay keep their attributes. */
export function replaceDemands(network: Network, demands: readonly Demand[]): Network {
  const kept = byPair(demands);
  return addDemands({ ...network, demands: network.demands.filter((demand) => kept.has(keyOf(demand))) }, demands);
}

export function deleteDemands(network: Network, pairs: readonly Pair[]): Network {
  if (pairs.length === 0) return network;
  const gone = byPair(pairs);
  return { ...network, demands: network.demands.filter((demand) => !gone.has(keyOf(demand))) };
}

/** `undefined` clears an attribute. A new volume also clears the larger direction, which was a part of the old one. */
export function setDemandAttributes(network: Network, pairs: readonly Pair[], values: DemandAttributes): Network {
  const chosen = byPair(pairs);
  const set = attributeSetter<Demand>(ATTRIBUTES.demands, values);
  const edit = (demand: Demand): Demand => {
    const next = set(demand);
    if (next.volume !== demand.volume && !('largerVolume' in values)) return withField(next, 'largerVolume', undefined);
    if (next.largerVolume === undefined || isLargerDirection(next.largerVolume, next.volume)) return next;
    throw new InputError('The larger direction must be from half of the volume to all of it.');
  };
  return { ...network, demands: network.demands.map((demand) => (chosen.has(keyOf(demand)) ? edit(demand) : demand)) };
}
