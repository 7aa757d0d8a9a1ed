<!-- @component Broken rules, one line for each rule: the worst case, and how many more there are. -->
<script lang="ts">
  import { hardestFirst, type Violation } from '../../../core/network/requirements';
  import { formatNumber } from '../../../core/wording';
  import { revealViolations } from '../../state/selection-actions';

  interface Props {
    violations: readonly Violation[];
    /** A run keeps only some of its reasons, so they cannot be counted. */
    isSample?: boolean;
  }

  const { violations, isSample = false }: Props = $props();
</script>

<ul>
  {#each hardestFirst(violations) as cases (cases[0].rule)}
    <li>
      {cases[0].message}
      {#if cases.some(({ sites }) => sites.length > 0)}
        <button class="link" onclick={() => revealViolations(cases)}>
          {cases.length > 1 ? `Show this and ${isSample ? '' : formatNumber(cases.length - 1)} more` : 'Show'}
        </button>
      {/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    gap: 3px;
    padding: 0;
    list-style: none;
  }
</style>
