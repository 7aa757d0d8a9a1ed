import type { Design } from '../design/design';
import type { Network, Pair } from '../network/network';
import { byPair, keyOf } from '../network/pairs';
import { siteIndexes } from '../network/sites';
import { formatNumber } from '../wording';
import {
  asExisting,
  asKept,
  backupLegend,
  describeWidths,
  designLines,
  isKept,
  MOST_DESIGN_LINES,
  spanLines,
} from './marks/design-lines';
import { clamp } from './layout/geometry';
import { layoutOf, type Layout } from './layout/layout';
import type { Palette } from './marks/palette';
import {
  crowdOpacity,
  legendOf,
  lineMark,
  topmost,
  type LineLook,
  type LineMark,
  type Picture,
  type SiteMark,
} from './marks/picture';
import { plainSite, siteMarks } from './marks/site-marks';
import { weighedLinks } from './marks/weights';

/** How a design is set against others. */
export interface DesignLook {
  /** Needed only to share positions with other revisions of the network. */
  readonly layout?: Layout;
  readonly colour?: string;
  /** The designs beside it. Links that all of them have are muted, and those that none has stand out. */
  readonly others?: readonly Design[];
  /** An earlier design, against which links came and went. Takes the place of `others`. */
  readonly before?: Design;
  /** A mined pattern's links, laid over the design. */
  readonly pattern?: readonly Pair[];
}

/** Lines that mean one thing. `restyle` starts from the look that a line's load gives it. */
interface Group {
  readonly label: string;
  readonly lines: readonly LineMark[];
  readonly faint?: boolean;
  restyle(look: LineLook): Partial<LineLook>;
}

/** A design alone, without candidates or demands. */
export function designPicture(network: Network, design: Design | null, palette: Palette, look: DesignLook): Picture {
  const { layout = layoutOf(network), colour = palette.design, pattern = [] } = look;
  const placed = design && { network, design };
  const links = placed ? weighedLinks(placed) : [];
  // Where colours tell designs apart, or what is kept from what is new, none is left for the core.
  const isAlone = !look.colour && !look.before && !look.others;
  const coreColour = isAlone && !design?.links.some(isKept) ? palette.hub : undefined;
  const { lines, notes, legend: core } = designLines(links, colour, coreColour);
  const groups = design ? groupsOf(design, lines, palette, look) : [];
  const faded = pattern.length > 0 ? 0.4 : 1;
  const mined = {
    colour: palette.text,
    width: clamp(15 / Math.sqrt(pattern.length), 0.7, 2),
    opacity: crowdOpacity(pattern.length, 30, 0.08),
  };
  groups.push({ label: 'Pattern', lines: pattern.map((link) => lineMark('link', link, mined)), restyle: () => mined });

  // A pair is drawn once, as the last group that has it says.
  const drawn = groups.flatMap((group) =>
    group.lines.map((line) => {
      const restyled = { ...line, ...group.restyle(line) };
      return group === groups.at(-1) ? restyled : { ...restyled, opacity: restyled.opacity * faded };
    }),
  );
  const isPlaced = ({ source, target }: Pair): boolean => layout.positions.has(source) && layout.positions.has(target);
  const shown = topmost(drawn).filter(isPlaced);

  const marks = siteMarks(network, placed, palette, look.colour ?? palette.hub);
  const sample = { colour, width: 2, opacity: 0.9 };
  const legend = groups
    .filter((group) => group.lines.length > 0)
    .map(({ label, lines, restyle, faint }) => ({
      label: `${label} (${formatNumber(lines.length)})`,
      line: { ...sample, ...restyle(sample), opacity: faint ? 0.45 : 1 },
    }));
  const sites = [...goneSites(network, shown, palette), ...marks.sites.filter(({ id }) => layout.positions.has(id))];
  return {
    layout,
    palette,
    sites,
    lines: shown,
    legend: [...legend, ...core, ...backupLegend(lines, colour), ...marks.legend],
    notes: [...(placed && isAlone ? [`Links are drawn ${describeWidths(placed, links)}.`] : []), ...notes],
  };
}

/** Under the `routed` rule, a design as it lies on the ground. */
export function spanPicture(network: Network, design: Design, palette: Palette): Picture {
  const { lines, legend } = spanLines({ network, design }, palette);
  const used = byPair(lines);
  const look = { colour: palette.candidate, width: 1, opacity: 0.6 };
  const idle = network.links.filter((span) => !used.has(keyOf(span))).slice(0, MOST_DESIGN_LINES);
  const marks = siteMarks(network, { network, design }, palette, palette.hub);
  return {
    layout: layoutOf(network),
    palette,
    sites: marks.sites,
    lines: [...idle.map((span) => lineMark('link', span, look)), ...lines],
    legend: [...legend, ...legendOf([[idle.length, { label: 'Span not in use', line: look }]]), ...marks.legend],
    notes: [],
  };
}

function groupsOf(design: Design, lines: readonly LineMark[], palette: Palette, look: DesignLook): Group[] {
  const { before, others = [] } = look;
  const rivals = (before ? [before] : others.filter((other) => other !== design)).map(({ links }) => byPair(links));
  const existing = byPair(design.links.filter((link) => link.existing));
  const built = lines.filter((line) => !existing.has(keyOf(line)));
  const sharedWith = (holds: (count: number) => boolean): LineMark[] =>
    built.filter((line) => holds(rivals.filter((links) => links.has(keyOf(line))).length));
  const [common, unique] = [sharedWith((count) => count === rivals.length), sharedWith((count) => count === 0)];

  const muted: Group['restyle'] = ({ opacity }) => ({ colour: palette.candidate, opacity: 0.55 * opacity });
  const bold: Group['restyle'] = ({ width }) => ({
    width: Math.max(width, clamp(16 / Math.sqrt(unique.length), 0, 3)),
    opacity: crowdOpacity(unique.length, 70, 0.15),
  });
  const given: Group = {
    label: 'Existing',
    lines: lines.filter((line) => existing.has(keyOf(line))),
    restyle: (line) => asExisting(line, palette),
  };
  if (rivals.length === 0) {
    const inPlace = byPair(design.links.filter(isKept));
    const [kept, fresh] = [true, false].map((is) => built.filter((line) => inPlace.has(keyOf(line)) === is));
    return [
      { label: 'Kept links', lines: kept, restyle: (line) => asKept(line, palette) },
      { label: kept.length > 0 ? 'With new circuits' : 'Links', lines: fresh, restyle: () => ({}) },
      given,
    ];
  }
  if (!before) {
    const some = sharedWith((count) => count > 0 && count < rivals.length);
    return [
      { label: 'In all', lines: common, faint: true, restyle: muted },
      given,
      { label: 'In some', lines: some, faint: true, restyle: ({ opacity }) => ({ opacity: 0.5 * opacity }) },
      { label: 'Only here', lines: unique, restyle: bold },
    ];
  }

  const now = byPair(design.links);
  const went = before.links.filter((link) => !now.has(keyOf(link))).slice(0, MOST_DESIGN_LINES);
  const wentLook: LineLook = {
    colour: palette.fault,
    width: clamp(14 / Math.sqrt(went.length), 0.8, 2),
    opacity: crowdOpacity(went.length, 40, 0.12),
    dash: 'dotted',
  };
  return [
    { label: 'Kept', lines: common, faint: true, restyle: muted },
    given,
    { label: 'Went', lines: went.map((link) => lineMark('link', link, wentLook)), restyle: () => wentLook },
    { label: 'Came', lines: unique, restyle: (line) => ({ ...bold(line), colour: palette.came }) },
  ];
}

/** The ends of links that went, where the site went too. */
function goneSites(network: Network, lines: readonly LineMark[], palette: Palette): SiteMark[] {
  const ends = new Set(lines.flatMap(({ source, target }) => [source, target]));
  const look = { ...plainSite(palette), edge: palette.fault };
  return [...ends].filter((id) => !siteIndexes(network).has(id)).map((id) => ({ ...look, id, name: '', rank: -1 }));
}
