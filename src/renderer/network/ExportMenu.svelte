<!-- @component The five usual exports, and the rest under More. Each says beforehand what it would leave out. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { REPORT_FORMATS } from '../../contract/files';
  import { EXPORT_FORMATS, type ExportFormatId } from '../../core/formats/export-formats';
  import { describeOmissions } from '../../core/formats/write/omissions';
  import { isGeographic } from '../../core/network/network';
  import { savePicture } from '../canvas/editing/save-picture';
  import { app } from '../state/app.svelte';
  import { shortcutOf } from '../state/commands';
  import { editor } from '../state/editor.svelte';
  import { shown } from '../state/shown.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../ui/menu';
  import { exportAs, exportDesign, exportNetwork } from './exporting';

  const NEEDS_DESIGN = 'Solve the network first';
  const hasPdf = app.info.host === 'desktop';

  function ofNetwork(format: ExportFormatId): MenuItem {
    const detail = describeOmissions(format, editor.network);
    return { label: EXPORT_FORMATS[format].label, detail, run: () => exportNetwork(format) };
  }

  /** Of the design on screen where there is one, and otherwise of the network. */
  function ofShown(format: ExportFormatId): MenuItem {
    const { label, needsDesign, needsGeography } = EXPORT_FORMATS[format];
    const run = () => exportAs(format);
    if (needsDesign && !shown.current) return { label, run, disabled: true, detail: NEEDS_DESIGN };
    if (needsGeography && !isGeographic(editor.network.settings))
      return { label, run, disabled: true, detail: 'Needs latitudes and longitudes' };
    if (!shown.current) return ofNetwork(format);
    const { judged } = shown;
    // A run's JSON holds its whole network.
    const isWhole = format === 'json' && shown.run;
    return {
      label,
      run,
      detail: judged && !isWhole ? describeOmissions(format, judged.network, judged.design) : undefined,
    };
  }

  function report(format: keyof typeof REPORT_FORMATS): MenuItem {
    const detail = shown.current ? undefined : NEEDS_DESIGN;
    return { label: REPORT_FORMATS[format].label, disabled: !shown.current, detail, run: () => exportDesign(format) };
  }

  const items = $derived<MenuItem[]>([
    report(hasPdf ? 'pdf' : 'html'),
    ofShown('xlsx'),
    { ...ofShown('links-csv'), shortcut: shortcutOf('export-links') },
    { label: 'Picture (PNG)', run: () => savePicture('png') },
    {
      ...ofNetwork('project'),
      detail: 'Keeps everything, runs and scenarios too',
      shortcut: shortcutOf('export-project'),
    },
  ]);

  const others = $derived<MenuItem[]>([
    ...(hasPdf ? [report('html')] : []),
    { label: 'Picture (SVG)', run: () => savePicture('svg') },
    { heading: shown.current ? 'The design' : 'The network', ...ofShown('routes-csv') },
    ...(['graphml', 'json', 'geojson'] as const).map(ofShown),
    // These leave out what their twins do.
    ...(['links-csv-european', 'routes-csv-european'] as const).map((format) => ({
      ...ofShown(format),
      detail: undefined,
    })),
    ...(shown.current
      ? [{ ...ofNetwork('xlsx'), heading: 'The network', label: 'Sites, links and demands (Excel)' }]
      : []),
    ofNetwork('thesis'),
  ]);
</script>

<Menu {items} more={{ label: 'More', items: others }} icon={Download}>Export</Menu>
