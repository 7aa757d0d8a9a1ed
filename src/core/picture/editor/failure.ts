import type { Failure } from '../../design/failures';
import type { Network, Pair, SiteId } from '../../network/network';
import { byPair, touches } from '../../network/pairs';
import { counted, formatNumber } from '../../wording';
import { crowdOpacity, legendOf, lineMark } from '../marks/picture';
import type { Layer, LineLook, SiteLook, SiteMark } from '../marks/picture';
import { demandLines, MOST_DEMANDS, type EditorPicture } from './network-picture';
import { groundOf, groupsOf } from './paths';
import { endsOf, type Emphasis } from './selection';

const MOST_LINES = 2000;
const MOST_NAMED = 12;

/** What is down, the links that take the demands that move, and the demands that are lost. */
export function failureEmphasis(picture: EditorPicture, failure: Failure): Emphasis {
  const { palette } = picture;
  const { lost, sites: failed } = failure;
  const losses = demandLines(lost.slice(0, MOST_DEMANDS), palette.fault, `Lost (${counted(lost.length, 'demand')})`);
  const [broken, detours] = [brokenLines(picture, failure), newRoutes(picture, failure)];
  const lines = [...losses.lines, ...detours.lines, ...broken.lines];

  const [onLines, isolated] = [endsOf(lines), cutOff(picture, failure)];
  const looks = {
    failed: { fill: palette.text, edge: palette.paper, halo: palette.fault },
    isolated: { fill: palette.fault, edge: palette.paper },
  };
  const isOfSite = failed.length === 1;
  const sites = picture.sites.flatMap((site): SiteMark | [] => {
    const look = isolated.has(site.id) && looks.isolated;
    if (failed.includes(site.id)) return { ...site, ...(isOfSite ? looks.failed : look), rank: site.rank + 3 };
    if (!look) return onLines.has(site.id) ? site : [];
    return { ...site, ...look, rank: site.rank + (isolated.size <= MOST_NAMED ? 2 : 0) };
  });
  const sample: Omit<SiteLook, 'fill' | 'edge'> = { shape: 'ellipse', radius: 4, opacity: 1 };
  const legend = [
    ...legendOf([[isOfSite, { label: `Failed ${failure.kind}`, site: { ...sample, radius: 3, ...looks.failed } }]]),
    ...broken.legend,
    ...detours.legend,
    ...losses.legend,
    ...legendOf([
      [isolated.size, { label: `Cut off (${counted(isolated.size, 'site')})`, site: { ...sample, ...looks.isolated } }],
    ]),
  ];
  const notes = lost.length > MOST_DEMANDS ? [`Only ${formatNumber(MOST_DEMANDS)} of the lost demands are drawn.`] : [];
  return { sites, lines, legend, notes, fades: true };
}

/** The links or spans that fail themselves. A hub has none, and a whole site has the spans that reach it. */
function cutPairs(network: Network, { kind, sites, name = '', links }: Failure): readonly Pair[] {
  const isRouted = network.settings.linkRule === 'routed';
  if (kind === 'group')
    return isRouted ? network.links.filter((span) => groupsOf(network, span).includes(name)) : links;
  if (kind === 'site' && isRouted) return network.links.filter((span) => touches(span, new Set(sites)));
  return sites.length === 2 ? [{ source: sites[0], target: sites[1] }] : [];
}

/** What is cut, and the links that go down with it. Over spans, a link's straight line would say nothing of the cut. */
function brokenLines({ content: { network, shown, alongSpans }, palette }: EditorPicture, failure: Failure): Layer {
  const { kind, name, links } = failure;
  const pairs = cutPairs(shown?.network ?? network, failure).slice(0, MOST_LINES);
  const cross = kind === 'site' || pairs.length > MOST_NAMED ? undefined : { fill: palette.text, ink: palette.paper };
  const cut: LineLook = { colour: palette.text, width: 3, opacity: 1, halo: palette.fault, cross };
  const opacity = crowdOpacity(links.length, 12, 0.1);
  const down: LineLook = { colour: palette.text, width: 1.5, opacity, dash: 'dotted' };
  const showsDown = pairs.length === 0 && !alongSpans;
  const label =
    kind === 'site'
      ? `Cut with it (${counted(pairs.length, 'span')})`
      : `Failed ${name === undefined ? kind : `risk group “${name}”`}`;
  return {
    lines: [
      ...(showsDown ? links.slice(0, MOST_LINES).map((link) => lineMark('link', link, down)) : []),
      ...pairs.map((pair) => lineMark('link', pair, cut)),
    ],
    legend: legendOf([
      [pairs.length, { label, line: cut }],
      [showsDown, { label: `Down with it (${counted(links.length, 'link')})`, line: { ...down, opacity: 1 } }],
    ]),
    notes: [],
  };
}

/** Along their spans where they have any, so that they are seen to go round the failure. */
function newRoutes({ content: { shown }, palette }: EditorPicture, { moved }: Failure): Layer {
  const gained = new Map<number, Pair & { count: number }>();
  for (const { route, via } of moved) {
    for (const [key, pair] of byPair(shown ? groundOf(shown, route, via) : []))
      gained.set(key, { ...pair, count: (gained.get(key)?.count ?? 0) + 1 });
  }
  const busiest = [...gained.values()].sort((a, b) => b.count - a.count).slice(0, MOST_LINES);
  const [line, opacity] = [{ colour: palette.came, width: 3, opacity: 1 }, crowdOpacity(busiest.length, 50, 0.25)];
  return {
    lines: busiest.toReversed().map(({ count, ...pair }) => ({
      ...lineMark('link', pair, { ...line, opacity, width: 1.2 + (3.8 * count) / busiest[0].count }),
      text: busiest.length <= MOST_NAMED ? `+${formatNumber(count)}` : undefined,
    })),
    legend: legendOf([[moved.length, { label: `New routes (${counted(moved.length, 'demand')})`, line }]]),
    notes: [],
  };
}

/** The sites that lose demands and keep none. A failed hub's or site's own demands are not kept. */
function cutOff({ content: { shown } }: EditorPicture, { sites, lost }: Failure): Set<SiteId> {
  const [ends, gone, failed] = [endsOf(lost), new Set(lost), new Set(sites.length === 1 ? sites : [])];
  const kept = endsOf((shown?.design.routes ?? []).filter((route) => !gone.has(route) && !touches(route, failed)));
  return new Set([...ends].filter((id) => !kept.has(id)));
}
