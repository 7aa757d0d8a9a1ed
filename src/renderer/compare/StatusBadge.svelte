<script lang="ts">
  import { app } from '../state/app.svelte';
  import Badge from '../ui/Badge.svelte';
  import { STATUSES, type Status } from './wording';

  const { status }: { status: Status } = $props();
</script>

{#if !app.isReachable && (status === 'running' || status === 'queued')}
  <Badge tone="warning">Not answering</Badge>
{:else}
  <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>
{/if}
