/** A helper process, whether Electron's `utilityProcess` or Node's `fork` started it. Messages are structured clones. */
export interface Child {
  readonly pid: number | undefined;
  send(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
  /** `detail` is the exit code or signal, and the end of its standard error. */
  onExit(listener: (detail: string) => void): void;
  /** Ends it at once, even in the middle of a synchronous call. */
  kill(): void;
}

/** `entry` names a built file beside the running one: `solver-process` is `out/main/solver-process.cjs`. */
export type Spawn = (entry: 'solver-process' | 'check-process' | 'file-process' | 'export-process') => Child;
