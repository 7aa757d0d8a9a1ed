<script lang="ts">
  import { counted, listed } from '../../core/wording';
  import PageHeader from '../compare/PageHeader.svelte';
  import { ShownStudy } from '../compare/results/shown-study.svelte';
  import { groupsOfPicks } from '../compare/results/groups';
  import Results from '../compare/results/Results.svelte';
  import { browsing, type Picks } from './browsing.svelte';

  const { picks, shortfalls }: Picks = $props();
  const shownStudy = new ShownStudy(() => ({ groups: groupsOfPicks(picks), shortfalls }), true);
  const name = $derived(listed([...new Set(picks.map(({ networkName }) => networkName))]));
  const revisions = $derived(new Set(picks.map(({ revisionId }) => revisionId)).size);
</script>

<Results
  {shownStudy}
  bind:tab={browsing.tab}
  empty={{ title: 'Nothing to compare', text: 'Go back and tick two or more runs.' }}
>
  {#snippet header()}
    <PageHeader
      back="All runs"
      onback={() => (browsing.opened = null)}
      title="{counted(picks.length, 'run')} compared"
      detail="{name} · {counted(revisions, 'revision')}"
    />
  {/snippet}
</Results>
