/** What a design's report adds. Its tables mix words, in cells of class `t`, with figures. */
export const DESIGN_STYLE = `
body { max-width: 940px; }
h2 { margin: 36px 0 8px; }
h3 { margin: 20px 0 0; font-size: 15px; }
.broken { margin-top: 16px; padding: 10px 14px; border: 2px solid #b42318; border-radius: 6px; color: #7a1710; background: #fef3f2; }
.broken strong { font-size: 16px; }
li { margin: 2px 0 0; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 9em), 1fr)); gap: 12px 16px; margin: 12px 0 4px; }
.figures dt { color: #59616f; }
.figures dd, .figures small { margin: 0; }
.figures strong { font-size: 1.5em; line-height: 1.3; font-variant-numeric: tabular-nums; }
.note { margin-top: 14px; padding-left: 12px; border-left: 3px solid #8b93a1; white-space: pre-line; }
.conclusion { margin-top: 14px; font-weight: 600; }
.overview, .assurance { display: grid; gap: 0 24px; align-items: start; }
.assurance { grid-template-columns: 2fr 3fr; }
.upright { grid-template-columns: 54% 1fr; }
.upright .assurance { grid-template-columns: 1fr; }
.assurance h2 { margin: 14px 0 2px; padding: 0; border: 0; font-size: 1.1em; }
.assurance ul { padding-left: 1.1em; list-style: disc; }
.options { margin-top: 14px; table-layout: fixed; break-inside: avoid; }
.options tr > :first-child { width: 29%; }
.options thead tr > * { position: static; border-color: #8b93a1; box-shadow: none; }
.options td { white-space: normal; }
.options .own { background: #eef4fc; print-color-adjust: exact; }
nav { margin-top: 28px; }
.design { margin-top: 16px; }
.design > svg { box-sizing: border-box; }
.table { margin: 10px 0; }
.boxed { max-height: 75vh; overflow-y: auto; }
table { font-size: 13px; }
th, td { padding: 4px 8px; vertical-align: top; }
.short-names tbody th { white-space: nowrap; }
table:not(.short-names) tbody :is(th, .t) { min-width: 9em; overflow-wrap: anywhere; }
.t { text-align: left; white-space: normal; }
td:not(.t) + .t, thead th:not(.t) + .t { padding-left: 24px; }
thead th { position: sticky; top: 0; color: #1b2029; background: #fff; font-weight: 600; box-shadow: inset 0 -1px #8b93a1; }
thead small { margin: 0; font-size: inherit; font-weight: 400; }
tfoot tr > * { position: sticky; bottom: 0; background: #fff; font-weight: 600; box-shadow: inset 0 1px #8b93a1; }
pre { margin: 8px 0; padding: 8px 12px; border-radius: 6px; background: #f2f4f7; white-space: pre-wrap; overflow-wrap: anywhere; }
code span { display: inline-block; }
@media screen and (max-width: 640px) { .upright, .assurance { grid-template-columns: 1fr; } }
@page { size: A4; margin: 14mm; @bottom-right { content: counter(page); font: 8pt system-ui, sans-serif; } }
@media print {
  body { max-width: none; font-size: 9.5pt; }
  nav { display: none; }
  h1 { font-size: 17pt; }
  h2 { margin-top: 16pt; padding: 0; border: 0; font-size: 13pt; }
  h3 { margin-top: 12pt; font-size: 10.5pt; }
  h2 + p, h3 + p { break-after: avoid; }
  small { font-size: 8pt; }
  #decision { break-after: page; }
  .crowded { zoom: 0.86; }
  .conclusion, .broken strong { font-size: 11pt; }
  .note { font-size: 9pt; line-height: 1.35; }
  .assurance { font-size: 8.5pt; line-height: 1.35; }
  .design { margin-top: 8pt; }
  .table { max-height: none; overflow: visible; }
  table, thead th { font-size: 7.5pt; line-height: 1.3; }
  .options, .options thead th { font-size: 8.5pt; }
  th, td { padding: 1.5pt 4pt; }
  tr, pre, .broken { break-inside: avoid; }
  thead th, tfoot tr > * { position: static; box-shadow: none; }
  thead th, tbody tr:last-child > * { border-color: #8b93a1; }
  tfoot { display: table-row-group; }
}
`;
