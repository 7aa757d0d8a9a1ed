import { evaluateDesign } from '../../design/evaluation';
import { markFor, RUN_MARK } from '../file-marks';
import { namedDesign, namedViolation, solutionDocument } from '../solution-document';
import type { ExportContent } from './content';
import { jsonBytes } from './json-text';
import { demandTable, linkTable, records, siteTable } from './tables';

/** A run is what `solve --json` prints, and then all that History needs. A network is NetworkX's node-link form. */
export function writeJson({ name, network, run, design }: ExportContent): Uint8Array {
  if (design) {
    const violations = evaluateDesign(network, design).violations.map((violation) =>
      namedViolation(network, violation),
    );
    return jsonBytes({ name, cost: design.cost, ...namedDesign(network, design), violations });
  }
  if (run)
    return jsonBytes({
      ...markFor(RUN_MARK, [network], { runs: [run] }),
      ...solutionDocument(network, run),
      name,
      network,
      run,
    });
  const links = records(linkTable(network));
  return jsonBytes({
    directed: false,
    multigraph: false,
    graph: { name },
    nodes: records(siteTable(network)).map(({ name: id, ...rest }) => ({ id, ...rest })),
    links,
    // NetworkX looks for this name from version 3.6 on, and for the other before.
    edges: links,
    demands: records(demandTable(network)),
  });
}
