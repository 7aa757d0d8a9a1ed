import { estimatedAfter, withEstimates, withListAsOverrides } from '../../../network/edits/pricing';
import { changeSettings } from '../../../network/edits/settings';
import { listsLengthsToPrice } from '../../../network/lengths';
import type { Network } from '../../../network/network';
import { describeRate, hasNoRate, hasQuotes, isFarFromDistance } from '../../../network/quoted-prices';
import { ownCosts, pricesByDistance, quotedRate } from '../../../network/quoted-prices';
import type { Inventory } from '../inventory';
import type { Warnings } from '../origin';
import { isLengthUnit, usualUnit } from '../values/units';
import { assemble } from './assemble';
import { hasCosts } from './pricing';

/** Adds files to a network that may be priced already, so that neither the order nor a second unit spoils its costs. */
export function addToNetwork(base: Network, inventories: readonly Inventory[], warnings: Warnings): Network {
  const listsCandidates = inventories.some(({ links }) =>
    links.some(({ cost, existing, mustBuild }) => cost !== null || !(existing || mustBuild)),
  );
  const isUnpriced = base.links.length === 0 && ownCosts(base).length === 0 && hasNoRate(base.settings);
  const added =
    listsCandidates && isUnpriced && base.settings.linkRule !== 'routed'
      ? withFirstLinks(base, inventories, warnings)
      : inOneUnit(base, assemble(base, inventories, warnings), inventories.filter(hasCosts));

  const { rate } = added.settings;
  if (rate !== base.settings.rate)
    warnings.say(`Links without a cost are estimated at ${describeRate(added, rate)}, as the quoted ones average.`);
  return added;
}

/** Sites alone are linked by distance for want of a list. The list takes over, as if it had come with them. */
function withFirstLinks(base: Network, inventories: readonly Inventory[], warnings: Warnings): Network {
  const { linkRule, unit } = base.settings;
  const hasUnit = inventories.some((inventory) => inventory.unit && hasCosts(inventory));
  const start = changeSettings(base, { linkRule: 'listed', unit: hasUnit || isLengthUnit(unit) ? '' : unit });
  const listed = assemble(start, inventories, warnings);
  if (linkRule === 'listed') return listed;

  const linked = new Set(listed.links.flatMap(({ source, target }) => [source, target]));
  const isCorrection = 2 * linked.size < listed.sites.length && [unit, ''].includes(listed.settings.unit);
  if (isCorrection && inventories.some(hasCosts) && !hasQuotes(listed))
    return withListAsOverrides({ ...listed, settings: base.settings });
  warnings.say('The listed links become the only candidates, in place of all pairs. Rule and prices can change that.');
  return listed;
}

function inOneUnit(base: Network, added: Network, costed: readonly Inventory[]): Network {
  const { settings } = base;
  const stated = costed.find((inventory) => inventory.unit) ?? costed.at(0);
  const unit = stated?.unit ?? '';
  const listsLengths = unit === 'km' && listsLengthsToPrice(base);
  if (!stated || listsLengths || unit === usualUnit(settings.unit)) return estimatedAfter(base, added);

  const before = new Set(ownCosts(base));
  const keepsOldCosts = !hasNoRate(settings) || ownCosts(added).some((link) => before.has(link));
  const isUnnamedMoney = isLengthUnit(settings.unit) && !stated.costsAreLengths && isFarFromDistance(quotedRate(added));
  if (unit === '' ? keepsOldCosts || !isUnnamedMoney : keepsOldCosts && settings.unit === '')
    return estimatedAfter(base, added);
  if (keepsOldCosts || (isLengthUnit(unit) && settings.unit !== '' && pricesByDistance(added))) {
    const wayOut =
      isLengthUnit(settings.unit) && !isLengthUnit(unit)
        ? 'give distance a price under Rule and prices'
        : 'convert them';
    throw stated.origin.error(
      0,
      `its costs are in ${unit}, and the network's are in ${settings.unit}. First ${wayOut}, or import it as a new network.`,
    );
  }
  const relabelled = changeSettings(added, { unit, costsAreLengths: stated.costsAreLengths || undefined });
  return hasQuotes(relabelled) && pricesByDistance(relabelled) ? withEstimates(relabelled) : relabelled;
}
