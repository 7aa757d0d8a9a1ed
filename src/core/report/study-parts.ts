import { designSvg } from '../picture/svg/design-svg';
import type { Chart } from './charts/chart';
import { drawChart } from './charts/draw';
import { arrange, describeExhibit, type Exhibit } from './exhibits';
import { breachesOf, describeBreaches } from '../study/breaches';
import type { ShownTable } from '../study/tables';
import { html, Markup } from './markup';

const SIZE = { width: 544, height: 340 };

function swatch(colour?: string): Markup | undefined {
  return colour ? html`<span class="swatch" style="background: ${colour}"></span>` : undefined;
}

const MOST_FIGURE_COLUMNS = 8;

/** A table with more columns than a page holds, as several that each keep their groups of columns whole. */
export function inBlocks(table: ShownTable): ShownTable[] {
  const { columns, groups = [], rows } = table;
  let [taken, span] = [0, 0];
  while (taken < groups.length && span + groups[taken].span <= MOST_FIGURE_COLUMNS) span += groups[taken++].span;
  if (taken === groups.length || taken === 0) return [table];
  const block = (from: number, to?: number): Pick<ShownTable, 'columns' | 'rows'> => ({
    columns: [columns[0], ...columns.slice(1).slice(from, to)],
    rows: rows.map((row) => ({ ...row, cells: row.cells.slice(from, to) })),
  });
  return [
    { ...table, ...block(0, span), groups: groups.slice(0, taken), note: '' },
    ...inBlocks({ ...table, ...block(span), groups: groups.slice(taken) }),
  ];
}

export function tablePart({ title, groups, columns, rows, note }: ShownTable): Markup {
  const spans = groups?.map(({ label, span }) => html`<th colspan="${span}">${label}</th>`);
  const body = rows.map(({ label, colour, cells }) => {
    const figures = cells.map(({ text, strong }) => html`<td>${strong ? html`<strong>${text}</strong>` : text}</td>`);
    return html`<tr>
      <th scope="row">${swatch(colour)}${label}</th>
      ${figures}
    </tr>`;
  });
  return html`<div class="table">
    <table>
      <caption>
        ${title}
      </caption>
      <thead>
        ${
          spans &&
          html`<tr>
            <th colspan="1"></th>
            ${spans}
          </tr>`
        }
        <tr>
          ${columns.map((column) => html`<th scope="col">${column}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${body}
      </tbody>
    </table>
    <small>${note}</small>
  </div>`;
}

export function chartPart(chart: Chart, page: Document): Markup {
  return html`<figure>
    <figcaption><strong>${chart.title}</strong></figcaption>
    ${new Markup(drawChart(chart, { page, ...SIZE, medium: 'report' }).outerHTML)}
    <small>${chart.caption}</small>
  </figure>`;
}

export async function designParts(exhibits: readonly Exhibit[]): Promise<Markup[]> {
  const { shown, layout } = arrange(exhibits);
  const parts: Markup[] = [];
  for (const exhibit of shown) {
    const { network, design, series, others } = exhibit;
    const look = { layout, others, colour: series.colour, title: `Design of ${series.label}` };
    const picture = await designSvg(network, design, { ...SIZE, height: 420, ...look });
    const breaches = describeBreaches(breachesOf(network, design));
    parts.push(
      html`<figure class="design">
        <figcaption>
          ${swatch(series.colour)}<strong>${series.label}</strong>
          <span class="muted">${describeExhibit(exhibit)}</span>
        </figcaption>
        ${new Markup(picture)} ${breaches !== '' && html`<p class="caveat">Has ${breaches}.</p>`}
      </figure>`,
    );
  }
  return parts;
}
