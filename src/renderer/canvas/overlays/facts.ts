import type { Placed } from '../../../core/design/align-sites';
import { demandsAtStake, designFailures, type Failure } from '../../../core/design/failures';
import { type Keyed, type RowAttribute } from '../../../core/network/attributes';
import type { Network } from '../../../core/network/network';
import { formatValue } from '../../../core/network/requirements';
import { volumeUnit } from '../../../core/network/units';
import { counted, formatNumber, formatRoundedCost } from '../../../core/wording';

/** It may be for an earlier revision of the network. */
export interface HoveredDesign extends Placed {
  /** Whether its routes have been measured, which on a large network takes seconds. Failures wait for that. */
  readonly isJudged: boolean;
}

/** One line of a tooltip, if there is anything to say. */
export type Fact = string | false | undefined | null;

/** Working out every failure of a larger design would hold up the pointer. */
const MOST_ROUTES_FAILED = 10_000;

/** "3 demands, volume 13 Gbit/s". */
export function describeLoad(network: Network, demands: number, volume: number): string {
  return counted(demands, 'demand') + (volume > 0 ? `, volume ${formatRoundedCost(volume, volumeUnit(network))}` : '');
}

/** What the planner has said of this row: "No transit", "Ports: 4". */
export function attributeFacts<Row>(
  network: Network,
  attributes: readonly Keyed<RowAttribute, keyof Row>[],
  row?: Row,
): Fact[] {
  return attributes.map((attribute) => {
    const value = row?.[attribute.key];
    if (Array.isArray(value)) return `${attribute.label}: ${value.join('; ')}`;
    return typeof value === 'number'
      ? `${attribute.label}: ${formatValue(network, attribute, value)}`
      : value === true && attribute.label;
  });
}

export function failuresOf(shown: HoveredDesign | null): ReturnType<typeof designFailures> | undefined {
  return shown?.isJudged && shown.design.routes.length <= MOST_ROUTES_FAILED
    ? designFailures(shown.network, shown.design)
    : undefined;
}

export function lossFact(shown: HoveredDesign | null, condition: string, failure?: Failure): Fact {
  if (!shown || !failure) return undefined;
  if (failure.lost.length === 0)
    return `${condition}, no demand${failure.sites.length === 1 ? ' between other sites' : ''} is lost`;
  const atStake = counted(demandsAtStake(shown.design, failure), 'demand');
  const [lost, which] = [failure.lost.length, failure.sites.length === 1 ? ' between other sites' : ''];
  return `${condition}, ${formatNumber(lost)} of ${atStake}${which} ${lost === 1 ? 'is' : 'are'} lost`;
}
