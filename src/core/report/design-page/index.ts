/** A design's report: one page for a reader who does not have Twopath. */
import type { Design } from '../../design/design';
import { designOf, type Export, type ExportContent } from '../../formats/write/content';
import { safeFileStem } from '../../formats/write/file-names';
import { InputError } from '../../input-error';
import { designPicture, spanPicture } from '../../picture/design-picture';
import { LIGHT } from '../../picture/marks/palette';
import type { Picture } from '../../picture/marks/picture';
import { detailFrame, frameIn } from '../../picture/svg/design-svg';
import { pictureSvg } from '../../picture/svg/svg';
import type { Frame } from '../../picture/view/camera';
import { counted, formatNumber } from '../../wording';
import { html, Markup, wholePage } from '../markup';
import { DESIGN_STYLE, REPORT_STYLE } from '../style';
import { failuresPart, hubsPart, linksPart, routesPart, sharedSpansPart } from './details';
import { longDate, repeatPart } from './repeat';
import { figuresPart, requirementsPart, warningsPart } from './summary';
import { MOST_ROWS } from './table';

interface ReportContent extends ExportContent {
  /** The words after `twopath` in the command that made the run. */
  readonly typed?: readonly string[];
}

/** Printed across an A4 page, a map of this width has labels of 7 points, and one of this height fits the first page. */
const MAP = { width: 860, leastHeight: 360, mostHeight: 800 };
/** Leaves room on that page for a wide map and its detail. */
const DETAIL_HEIGHT = 460;

export async function writeDesignReport(
  content: ReportContent,
  fileName = `${safeFileStem(content.name)}.html`,
): Promise<Export> {
  const design = designOf(content);
  if (!design) throw new InputError('Only a design has a report. Solve the network first.');
  const page = await designPage(content, design);
  const isCut = Math.max(design.links.length, content.network.demands.length) > MOST_ROWS;
  const cut = `The report's tables stop at ${formatNumber(MOST_ROWS)} rows. The workbook and CSV exports have them all.`;
  return { files: [{ name: fileName, bytes: new TextEncoder().encode(page) }], notes: isCut ? [cut] : [] };
}

async function designPage({ name, network, run, claim, typed }: ReportContent, design: Design): Promise<string> {
  const title = `Network design for ${name}`;
  const map = await mapPart(designPicture(network, design, LIGHT, {}), 'The design’s links and hubs');
  const isRouted = network.settings.linkRule === 'routed';
  const spanMap =
    isRouted && (await mapPart(spanPicture(network, design, LIGHT), 'The spans that the links run along'));
  // The routes come last, as they may run to many pages.
  const sections = Object.entries({
    Requirements: requirementsPart(network, design),
    'Links to build': linksPart(network, design),
    'Hubs and ports': hubsPart(network, design),
    'Worst failures': failuresPart(network, design),
    'Shared spans': spanMap && html`${sharedSpansPart(network, design)}${spanMap}`,
    'How to repeat it': repeatPart(name, run, typed, claim),
    Routes: routesPart(network, design),
  }).flatMap(([heading, body]) => (body ? { heading, body, id: heading.toLowerCase().replaceAll(' ', '-') } : []));
  const size = `${counted(network.sites.length, 'site')} and ${counted(network.demands.length, 'demand')}`;

  return wholePage(
    title,
    REPORT_STYLE + DESIGN_STYLE,
    html`<h1>${title}</h1>
      <p class="muted">${size}. Written by Twopath on ${longDate(new Date())}. Figures are rounded.</p>
      <nav>${sections.map(({ id, heading }) => html`<a href="#${id}">${heading}</a>`)}</nav>
      ${warningsPart(network, design)} ${figuresPart(network, design, run?.solution ?? claim)} ${map}
      ${sections.map(
        ({ id, heading, body }) =>
          html`<section id="${id}">
            <h2>${heading}</h2>
            ${body}
          </section>`,
      )}`,
  );
}

/** The whole picture, and a closer look at its most crowded part if it has one. */
async function mapPart(picture: Picture, caption: string): Promise<Markup> {
  const figure = async (frame: Frame, words: string): Promise<Markup> =>
    html`<figure class="design">
      ${new Markup(await pictureSvg(picture, frame, words))}
      <figcaption><small>${words}.</small></figcaption>
    </figure>`;
  const detail = detailFrame(picture, MAP, DETAIL_HEIGHT);
  return html`${await figure(frameIn(picture, MAP), caption)}${detail && (await figure(detail, `${caption}, where they are most crowded`))}`;
}
