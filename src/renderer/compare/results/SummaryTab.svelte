<script lang="ts">
  import { spreadChart } from '../../../core/report/charts/spread';
  import { caveatsOf, describeConditions, describeMethod } from '../../../core/study/conditions';
  import { contenders } from '../../../core/study/study';
  import { summaryTable } from '../../../core/study/tables';
  import { conclusionOf, findingsOf, remarksOf } from '../../../core/study/verdicts';
  import ChartFigure from '../../charts/ChartFigure.svelte';
  import FigureTable from '../../charts/FigureTable.svelte';
  import Unbroken from '../../charts/Unbroken.svelte';
  import Banner from '../../ui/Banner.svelte';
  import Swatch from '../../ui/Swatch.svelte';
  import type { ShownStudy } from './shown-study.svelte';

  const { shownStudy }: { shownStudy: ShownStudy } = $props();
  const { study } = $derived(shownStudy);
  const caveats = $derived(caveatsOf(study));
  const conclusion = $derived(conclusionOf(study));
</script>

{#if caveats.length > 0}<Banner>{caveats.join(' ')}</Banner>{/if}
<div class="columns">
  <div class="figures" style:--rows={contenders(study).length}>
    <FigureTable table={summaryTable(study)} />
    <ChartFigure chart={spreadChart(study)} />
  </div>
  <section class="stack" aria-label="Verdicts">
    <h3>Verdicts</h3>
    {#if conclusion}<p class="conclusion"><Unbroken text={conclusion} /></p>{/if}
    <ul class="stack">
      {#each findingsOf(study) as { headline, detail, significant, better, cheaper } (headline)}
        {@const isClear = significant || (better !== null && better !== cheaper)}
        <li>
          <Swatch colour={isClear && better ? better.colour : 'var(--border)'} />
          <p>
            <span class:significant={isClear}><Unbroken text={headline} /></span><small class="muted">
              <Unbroken text={detail} />
            </small>
          </p>
        </li>
      {:else}
        {#if !conclusion}<li class="muted">A verdict needs runs of two algorithms on the same problem.</li>{/if}
      {/each}
      {#each remarksOf(study) as remark (remark)}<li class="muted"><p><Unbroken text={remark} /></p></li>{/each}
    </ul>
    <small class="muted method">
      {describeMethod(study)}
      {describeConditions(study)}
    </small>
  </section>
</div>

<style>
  /* The verdicts go below a table that leaves them no room. */
  .columns {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 16px 32px;
  }
  section {
    flex: 2 1 220px;
  }
  .figures {
    display: flex;
    flex: 3 1 330px;
    flex-direction: column;
    gap: 16px;
  }
  .figures > :global(figure) {
    flex: 1;
    max-height: calc(var(--rows) * 100px + 160px);
  }
  h3 {
    margin-bottom: -6px;
    line-height: 24px;
  }
  ul {
    padding: 0;
  }
  li {
    display: flex;
    gap: 8px;
    align-items: baseline;
  }
  small {
    display: block;
  }
  .conclusion {
    padding: 8px 12px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font-weight: 550;
  }
  .significant {
    font-weight: 550;
  }
  .method {
    padding-top: 12px;
    border-top: 1px solid var(--border);
  }
</style>
