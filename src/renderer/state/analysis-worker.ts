import type { Placed } from '../../core/design/align-sites';
import { analyse } from '../../core/design/analysis/analysis';

// A network and its design come in, as JSON, and their analysis goes out.
addEventListener('message', ({ data }: MessageEvent<string>) => postMessage(analyse(JSON.parse(data) as Placed)));
