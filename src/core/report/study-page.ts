import { counted } from '../wording';
import { convergenceChart } from './charts/convergence';
import { phaseCharts, type Profile } from './charts/phases';
import { spreadChart } from './charts/spread';
import { targetChart } from './charts/target';
import { caveatsOf, describeConditions, describeMethod } from '../study/conditions';
import type { Exhibit } from './exhibits';
import { contenders, isPartial, withRuns, type Study } from '../study/study';
import { MOST_NAMED_RUNNERS, raceTable, summaryTable, type ShownTable } from '../study/tables';
import { targetRange } from '../study/over-time';
import { conclusionOf, findingsOf, remarksOf } from '../study/verdicts';
import { html, wholePage, type Markup } from './markup';
import { chartPart, designParts, inBlocks, tablePart } from './study-parts';
import { REPORT_STYLE } from './style';

/** What the report says about one network. */
export interface Chapter {
  readonly study: Study;
  readonly exhibits: readonly Exhibit[];
  readonly profiles: readonly Profile[];
  /** For the time-to-target plot. Left out, one is suggested. */
  readonly target?: number;
}

export interface Report {
  readonly chapters: readonly Chapter[];
  /** Tables over all the networks, where there are several. */
  readonly overview?: readonly ShownTable[];
  /** Said first, such as that the comparison is not complete. */
  readonly warnings: readonly string[];
  readonly date: Date;
}

/** One page that needs no other file, runs no script and makes no request. `page` is only drawn in. */
export async function reportHtml({ chapters, overview = [], warnings, date }: Report, page: Document): Promise<string> {
  const subject = chapters.length === 1 ? chapters[0].study.name : counted(chapters.length, 'network');
  const title = `Algorithms compared on ${subject}${chapters.some(({ study }) => isPartial(study)) ? ' (partial)' : ''}`;
  const sections: Markup[] = [];
  for (const [index, chapter] of chapters.entries()) {
    sections.push(html`<section id="network-${index + 1}">${await chapterPart(chapter, page)}</section>`);
  }
  const contents = chapters.map(({ study }, index) => html`<a href="#network-${index + 1}">${study.name}</a>`);
  const main = html`<h1>${title}</h1>
    <p class="muted">Written by Twopath on ${date.toLocaleDateString('en-GB', { dateStyle: 'long' })}.</p>
    ${chapters.length > 1 && html`<nav>${contents}</nav>`} ${warnings.map(caveatPart)}
    ${overview.flatMap(inBlocks).map(tablePart)} ${sections}`;
  return wholePage(title, REPORT_STYLE, main);
}

function caveatPart(text: string): Markup {
  return html`<p class="caveat">${text}</p>`;
}

function section(heading: string, parts: readonly Markup[]): Markup | false {
  return (
    parts.length > 0 &&
    html`<h3>${heading}</h3>
      <div class="grid">${parts}</div>`
  );
}

async function chapterPart({ study, exhibits, profiles, target: chosen }: Chapter, page: Document): Promise<Markup> {
  if (withRuns(study).length === 0)
    return html`<h2>${study.name}</h2>
      <p>No run finished with a design.</p>
      ${caveatsOf(study).map(caveatPart)}`;
  const target = chosen ?? targetRange(study).suggested;
  const verdicts = findingsOf(study).map(
    ({ headline, detail, significant }) =>
      html`<li>${significant ? html`<strong>${headline}</strong>` : headline}<small>${detail}</small></li>`,
  );
  const conclusion = conclusionOf(study);
  const phases = phaseCharts(profiles).flatMap(({ cost, seconds }) => [cost, seconds]);
  const curves = [convergenceChart(study, 'seconds'), convergenceChart(study, 'iteration')];
  const race = tablePart(raceTable(study, target));
  const isRaceWide = contenders(study).length > MOST_NAMED_RUNNERS;
  return html`<h2>${study.name}</h2>
    <p class="muted">${describeConditions(study)}</p>
    ${caveatsOf(study).map(caveatPart)} ${conclusion !== null && html`<p class="conclusion">${conclusion}</p>`}
    ${tablePart(summaryTable(study))}
    ${section('Verdicts', [
      html`<div>
        <ul>
          ${verdicts} ${remarksOf(study).map((remark) => html`<li class="muted">${remark}</li>`)}
        </ul>
        <small>${describeMethod(study)}</small>
      </div>`,
      chartPart(spreadChart(study), page),
    ])}
    ${section('Best designs', await designParts(exhibits))}
    ${section(
      'Convergence',
      curves.map((chart) => chartPart(chart, page)),
    )}
    ${section('Time to target', [chartPart(targetChart(study, target), page), ...(isRaceWide ? [] : [race])])}
    ${isRaceWide && race}
    ${section(
      'Iterations',
      phases.map((chart) => chartPart(chart, page)),
    )}`;
}
