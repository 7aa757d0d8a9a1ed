<script lang="ts">
  import type { RunStatus } from '../../contract/runs';
  import { app } from '../state/app.svelte';
  import Badge from '../ui/Badge.svelte';
  import { STATUSES } from './wording';

  const { status }: { status: RunStatus } = $props();
</script>

{#if !app.isReachable && (status === 'running' || status === 'queued')}
  <Badge tone="warning">Not answering</Badge>
{:else}
  <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>
{/if}
