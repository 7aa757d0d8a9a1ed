import type { Failure } from '../../design/failures';
import type { SiteId } from '../../network/network';
import type { Picture } from '../marks/picture';
import { failureEmphasis } from './failure';
import type { EditorPicture } from './network-picture';
import { selectionEmphasis, type Emphasis, type Picked } from './selection';

export interface HighlightedPicture extends Picture {
  /** Selecting one site would show its share of what the notes say is left out. */
  readonly waitsForSite: boolean;
  /** Those that the picked routes or paths pass. */
  readonly tracedSites: readonly SiteId[];
}

const NOTHING: Emphasis = { sites: [], lines: [], legend: [], notes: [], fades: false };

/**
 * The picture with a failure, or else the selection, laid over it. Its own marks stay the same objects, so that a
 * canvas need not draw them again.
 */
export function withHighlight(picture: EditorPicture, picked?: Picked, failure?: Failure): HighlightedPicture {
  const anyPicked = picked && picked.sites.size + picked.links.size + picked.demands.size > 0;
  const selected = anyPicked ? selectionEmphasis(picture, picked) : NOTHING;
  const {
    sites,
    lines,
    legend,
    notes,
    fades,
    isTrace = false,
    shows,
  } = failure ? beside(failureEmphasis(picture, failure), selected, picture) : selected;
  const undrawn = (['candidates', 'demands'] as const).flatMap((kind) =>
    shows?.[kind] || failure ? [] : (picture.undrawn[kind] ?? []),
  );
  const { positions } = picture.layout;
  const known = new Set(picture.legend.map(({ label }) => label));
  return {
    ...picture,
    highlight: {
      sites,
      lines: lines.filter(({ source, target }) => positions.has(source) && positions.has(target)),
      fades,
    },
    legend: failure || isTrace ? legend : [...legend.filter(({ label }) => !known.has(label)), ...picture.legend],
    notes: [...picture.notes, ...undrawn, ...notes],
    tracedSites: isTrace ? sites.map(({ id }) => id) : [],
    waitsForSite: undrawn.length > 0 && picked?.sites.size !== 1,
  };
}

/** The routes of normal running would mislead during a failure, so of the selection only the picked marks stay. */
function beside(failure: Emphasis, selected: Emphasis, { palette }: Picture): Emphasis {
  const isPicked = ({ halo }: { halo?: string }): boolean => halo === palette.picked;
  const sites = new Map(
    [
      ...failure.sites,
      ...selected.sites.filter(isPicked),
      ...failure.sites.filter(({ halo }) => halo === palette.fault),
    ].map((site) => [site.id, site]),
  );
  return { ...failure, sites: [...sites.values()], lines: [...selected.lines.filter(isPicked), ...failure.lines] };
}
