/** A design's figures as the What if screen words them. */
import type { Placed } from '../../core/design/align-sites';
import { evaluateDesign } from '../../core/design/evaluation';
import { nameOfFailure } from '../../core/design/phrases';
import { mostDemandsDown, weaknessesOf } from '../../core/design/weaknesses';
import { formatFactor } from '../../core/figures';
import type { Network } from '../../core/network/network';
import { describeRequirements, hasRequirements } from '../../core/network/requirements';
import { pairName, siteName } from '../../core/network/sites';
import { counted, formatNumber, listed } from '../../core/wording';

export interface Figure {
  readonly text: string;
  /** Where it is. */
  readonly detail?: string;
}

export const FIGURE_LABELS = ['Links', 'Hubs', 'Worst failure', 'Longest detour', 'Busiest site'] as const;

const NONE: Figure = { text: '–' };

export function figuresOf({ network, design }: Placed): Record<(typeof FIGURE_LABELS)[number], Figure> {
  const { hubs, unserved } = evaluateDesign(network, design);
  const { worstFailure, longestDetour, busiestSite } = weaknessesOf(network, design);
  const names = (sites: readonly number[]): string[] => sites.map((site) => siteName(network, site));
  const down = mostDemandsDown(network, design);
  const causes = [
    worstFailure?.lost.length && nameOfFailure(network, worstFailure),
    unserved.length > 0 && `${formatNumber(unserved.length)} with no route at all`,
  ];
  return {
    Links: { text: formatNumber(design.links.length) },
    Hubs: { text: formatNumber(hubs.length), detail: listed(names(hubs)) },
    'Worst failure':
      down > 0
        ? { text: `${counted(down, 'demand')} lost`, detail: causes.filter(Boolean).join(', ') }
        : { text: 'Nothing lost' },
    'Longest detour': longestDetour
      ? { text: formatFactor(longestDetour.factor), detail: pairName(network, longestDetour.route) }
      : NONE,
    'Busiest site': busiestSite
      ? { text: counted(busiestSite.links, 'link'), detail: siteName(network, busiestSite.site) }
      : NONE,
  };
}

/** What was asked for, which is what sets one scenario apart from the next. */
export function suggestName(network: Network): string {
  // The tariff and the rows' own values are the same in most scenarios of a network.
  const asked = describeRequirements(network).filter((phrase) => !/^Tariff:|: set for /.test(phrase));
  return listed(asked, 2).slice(0, 200) || (hasRequirements(network) ? 'Cheapest' : 'No requirements');
}
