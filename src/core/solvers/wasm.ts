import { fromBase64 } from '../base64';

const compiled = new Map<string, WebAssembly.Module>();

/** The values of the constants that a kernel declares, by the name of the file that declares them. */
type Constants = Readonly<Record<string, Readonly<Record<string, number>>>>;

/** A fresh instance of a module that was imported with `?wasm`. */
export function instantiate(base64: string, constants: Constants = {}): unknown {
  const module = compiled.get(base64) ?? new WebAssembly.Module(fromBase64(base64));
  compiled.set(base64, module);
  const abort = (): never => {
    throw new RangeError('There is not enough memory for this network');
  };
  return new WebAssembly.Instance(module, { ...constants, env: { abort } }).exports;
}
