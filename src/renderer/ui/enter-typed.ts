import { attempt, notify } from '../state/notices.svelte';
import type { Typed } from './typed-number';

/** Reads some text and acts on it. A fault is reported, and a doubt becomes a notice that offers the other reading. */
export async function enterTyped<Value>(
  read: () => Typed<Value>,
  enter: (value: Value) => Promise<boolean> | boolean,
): Promise<boolean> {
  const held = await attempt(async () => {
    const { value, doubt } = read();
    if (!(await enter(value))) return false;
    if (doubt) notify(doubt.message, { label: doubt.label, run: () => enter(doubt.value) });
    return true;
  });
  return held ?? false;
}
