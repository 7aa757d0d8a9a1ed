import type { Design } from '../design/design';
import { costUnit } from '../network/units';
import { sharedLayout, type Layout } from '../picture/layout/layout';
import { counted, formatRoundedCost } from '../wording';
import { alignSites, areRelated, type Placed } from '../design/align-sites';
import { breachesOf } from '../study/breaches';
import { isBaseline, type Series } from '../study/study';

/** One of the designs that stand side by side. */
export interface Exhibit extends Placed {
  readonly series: Series;
  readonly seed: number;
}

export interface Arrangement<Item> {
  /** Each with the designs against which its links count as common or unique. */
  readonly shown: readonly (Item & { readonly others: readonly Design[] })[];
  /** The positions that all share. Unrelated networks have none. */
  readonly layout?: Layout;
}

/** A baseline shares few links with any search, so it would leave none common to all. It is no one's rival. */
export function arrange<Item extends Placed & { readonly series?: Series }>(
  exhibits: readonly Item[],
): Arrangement<Item> {
  if (exhibits.length === 0 || !areRelated(exhibits.map(({ network }) => network))) {
    return { shown: exhibits.map((exhibit) => ({ ...exhibit, others: [] })) };
  }
  const aligned = alignSites(exhibits);
  const searches = aligned.filter(({ series }) => !series || !isBaseline(series));
  const rivals = searches.length > 1 ? searches : aligned;
  return {
    shown: aligned.map((exhibit) => ({
      ...exhibit,
      others: rivals.filter((rival) => rival !== exhibit).map(({ design }) => design),
    })),
    layout: sharedLayout([...new Set(aligned.map(({ network }) => network))]),
  };
}

/** "2,803 · 2,061 links · seed 4". */
export function describeExhibit({ network, design, series, seed }: Exhibit): string {
  const figures = `${formatRoundedCost(design.cost, costUnit(network))} · ${counted(design.links.length, 'link')}`;
  const validity = breachesOf(network, design).length > 0 ? ' · not valid' : '';
  return (isBaseline(series) ? figures : `${figures} · seed ${seed}`) + validity;
}
