<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import { runCommand } from '../state/commands';
  import { library } from '../state/library.svelte';
  import { attempt } from '../state/notices.svelte';
  import Button from '../ui/Button.svelte';
  import { singleClick } from '../ui/single-click';
  import ExampleSketch from './ExampleSketch.svelte';
  import { EXAMPLES, type Example } from './examples';

  let opening = $state(false);

  async function open({ name, load }: Example): Promise<void> {
    opening = true;
    await attempt(async () => library.create(name, await load()));
    opening = false;
  }
</script>

<div class="scroll">
  <div class="welcome">
    <h2>Join every demand in at most two links</h2>
    <p class="lead muted">
      Give Twopath your sites, the links that you could build and the pairs that must be joined. It looks for the
      cheapest design in which each pair is joined directly or through one other site, with the protection and the
      limits that you ask for.
    </p>
    <div class="row">
      <Button kind="primary" icon={FolderOpen} onclick={() => runCommand('import')}>Import a network…</Button>
      <Button icon={Plus} onclick={singleClick(() => runCommand('new-network'))}>Draw a network</Button>
      <span class="muted">or drop a file here, or paste cells from a spreadsheet</span>
    </div>

    <h3>Or open an example, and press Solve</h3>
    <ul>
      {#each EXAMPLES as example (example.name)}
        <li>
          <button disabled={opening} onclick={() => open(example)}>
            <span class="sketch">
              {#await example.load() then network}<ExampleSketch {network} />{/await}
            </span>
            <strong>{example.title}</strong>
            <span class="muted">{example.text}</span>
          </button>
        </li>
      {/each}
    </ul>
    <p class="muted formats">
      Reads CSV, Excel, GeoJSON, KML, SNDlib, GraphML, GML, JSON and more. Nothing leaves this computer.
    </p>
  </div>
</div>

<style>
  .scroll {
    display: grid;
    overflow-y: auto;
  }
  .welcome {
    width: 100%;
    max-width: 1080px;
    margin: auto;
    padding: 28px 40px;
  }
  h2 {
    font-size: 26px;
    letter-spacing: -0.02em;
  }
  .lead {
    max-width: 660px;
    margin: 8px 0 20px;
    font-size: 15px;
  }
  h3 {
    margin: 28px 0 10px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(210px, 1fr));
    gap: 12px;
    padding: 0;
    list-style: none;
  }
  li button {
    display: flex;
    flex-direction: column;
    gap: 3px;
    width: 100%;
    height: 100%;
    padding: 8px 8px 10px;
    border: 1px solid var(--border);
    border-radius: 10px;
  }
  li button:hover {
    border-color: var(--accent-text);
  }
  li button > :not(.sketch) {
    padding: 0 6px;
  }
  .sketch {
    width: 100%;
    height: 92px;
    margin-bottom: 4px;
    padding: 10px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .formats {
    margin-top: 20px;
    font-size: 12px;
  }
</style>
