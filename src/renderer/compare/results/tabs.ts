export const RESULTS_TABS = [
  { id: 'summary', label: 'Summary' },
  { id: 'designs', label: 'Side by side' },
  { id: 'changes', label: 'Changes' },
  { id: 'convergence', label: 'Convergence' },
  { id: 'target', label: 'Time to target' },
  { id: 'iterations', label: 'Iterations' },
] as const;

export type ResultsTab = (typeof RESULTS_TABS)[number]['id'];
