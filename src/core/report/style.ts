export const REPORT_STYLE = `
body { max-width: 1120px; margin: 0 auto; padding: 32px 24px 64px; color: #1b2029; background: #fff;
  font: 14px/1.5 system-ui, sans-serif; overflow-wrap: break-word; }
h1 { margin: 0; font-size: 26px; }
h2 { margin: 44px 0 0; padding-top: 20px; border-top: 1px solid #dfe2e8; font-size: 20px; }
h3 { margin: 32px 0 12px; font-size: 16px; }
h1, h2, h3, strong, caption { font-weight: 600; }
p { margin: 4px 0; }
nav { display: flex; flex-wrap: wrap; gap: 0 16px; }
a { color: #0b5cc0; }
small, thead th, .muted { color: #59616f; }
small { display: block; margin-top: 4px; font-size: 12px; }
.caveat { margin-top: 8px; padding: 6px 12px; border-radius: 6px; color: #854a00; background: #fdf3dc; }
.conclusion { margin-top: 12px; font-size: 16px; }
.grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(420px, 100%), 1fr)); gap: 24px 32px; align-items: start; }
figure { margin: 0; min-width: 0; break-inside: avoid; }
figcaption, caption { margin-bottom: 6px; text-align: left; }
figure > svg { display: block; width: 100%; height: auto; }
.design > svg { border: 1px solid #dfe2e8; border-radius: 6px; }
.table { margin: 16px 0; overflow-x: auto; }
.grid > .table { margin: 0; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 5px 8px; border-bottom: 1px solid #dfe2e8; font-weight: 400; text-align: right; }
td { white-space: nowrap; }
thead th { font-size: 12px; }
tr > :first-child { padding-left: 0; text-align: left; }
th[colspan] { border-bottom: 0; color: #1b2029; font-weight: 600; }
ul { margin: 0; padding: 0; list-style: none; }
li { margin-bottom: 8px; }
li small { margin: 0; }
.swatch { display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 50%; print-color-adjust: exact; }
@media print { body { padding: 0; } .grid { grid-template-columns: 1fr 1fr; } h2, h3 { break-after: avoid; } }
`;
