/** A design's report, for readers who do not have Twopath: a page to decide on, the orders, and the engineering. */
import { decisionOf } from '../../design/decision/decision';
import type { Design } from '../../design/design';
import { additionsTo, designOf, OUT_OF_DATE, type Export, type ExportContent } from '../../formats/write/content';
import { safeFileStem } from '../../formats/write/file-names';
import { InputError } from '../../input-error';
import { hasTariff } from '../../network/network';
import { designPicture, spanPicture } from '../../picture/design-picture';
import { LIGHT } from '../../picture/marks/palette';
import { counted, formatNumber } from '../../wording';
import { html, wholePage } from '../markup';
import { REPORT_STYLE } from '../style';
import { hubsPart, linksPart, routesPart } from './details';
import { failuresPart, servicePart, sharedSpansPart } from './failures';
import { firstPage } from './first-page';
import { mapPart } from './maps';
import { growthPart, materialsPart, ordersPart } from './orders';
import { boundPart, longDate, repeatPart } from './repeat';
import { requirementsPart } from './requirements';
import { DESIGN_STYLE } from './style';
import { MOST_ROWS } from './table';

interface ReportContent extends ExportContent {
  /** The words after `twopath` in the command that made the run. */
  readonly typed?: readonly string[];
}

const LINKS_CAPTION = 'The design’s links and hubs';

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

async function designPage(content: ReportContent, design: Design): Promise<string> {
  const { name, network, run, claim, typed } = content;
  const { note, baseline, alternatives } = additionsTo(content);
  const [title, placed] = [`Network design for ${name}`, { network, design }];
  const decision = decisionOf(placed, baseline);
  const [isRouted, hasOrders] = [network.settings.linkRule === 'routed', hasTariff(network) || !!decision.baseline];
  const links = designPicture(network, design, LIGHT, {});
  const map = isRouted
    ? { picture: spanPicture(network, design, LIGHT), caption: 'The spans that the links run along' }
    : { picture: links, caption: LINKS_CAPTION };

  const sections = Object.entries({
    Orders: hasOrders && ordersPart(placed, decision),
    'Bill of materials': materialsPart(placed, decision),
    Growth: growthPart(placed),
    [hasOrders ? 'Links and their loads' : 'Links to build']:
      html`${linksPart(network, design, hasOrders)}${await mapPart(links, LINKS_CAPTION)}`,
    'Hubs and ports': hubsPart(network, design),
    Requirements: requirementsPart(network, design),
    'Worst failures': failuresPart(network, design),
    'Shared spans': isRouted && html`${sharedSpansPart(network, design)}${await mapPart(map.picture, map.caption)}`,
    'Delay and availability': servicePart(network, design),
    Routes: routesPart(network, design),
    Appendix: html`<h3>Could it be cheaper?</h3>
      ${boundPart(placed, run?.solution ?? claim)}
      <h3>How to repeat it</h3>
      <div id="how-to-repeat-it">${repeatPart(name, run, typed, claim)}</div>`,
  }).flatMap(([heading, body]) => (body ? { heading, body, id: heading.toLowerCase().replaceAll(' ', '-') } : []));
  const size = `${counted(network.sites.length, 'site')} and ${counted(network.demands.length, 'demand')} for traffic between them`;

  return wholePage(
    title,
    REPORT_STYLE + DESIGN_STYLE,
    html`<section id="decision">
        <h1>${title}</h1>
        <p class="muted">${size}. Written on ${longDate(new Date())}.</p>
        ${content.isOutOfDate && html`<p class="caveat"><strong>Out of date.</strong> ${OUT_OF_DATE}</p>`}
        ${await firstPage({ ...placed, decision, note, alternatives, map })}
      </section>
      <nav>${sections.map(({ id, heading }) => html`<a href="#${id}">${heading}</a>`)}</nav>
      ${sections.map(
        ({ id, heading, body }) =>
          html`<section id="${id}">
            <h2>${heading}</h2>
            ${body}
          </section>`,
      )}`,
  );
}
