import type { ModelData } from 'highs';
import type { Relaxation } from '../bound/relaxation';
import { IntegerModel, type Term } from './integer-model';

/**
 * The relaxation as a mixed-integer model: a binary for each item, then a flow for each option. Flows may be fractions,
 * since any that whole items allow can be made whole.
 */
export function modelOf(relaxation: Relaxation, itemCosts: Float64Array): ModelData {
  const { needStart, needVolume, itemStart, rowStart, rowOptions, rowCapacity, limits } = relaxation;
  const model = new IntegerModel();
  for (const cost of itemCosts) model.addBinary(cost);
  const flowOf = (option: number): number => itemCosts.length + option;

  needVolume.forEach((volume, need) => {
    const flows = Array.from({ length: needStart[need + 1] - needStart[need] }, (): Term => [
      model.addContinuous(0, volume),
      1,
    ]);
    model.addRow(flows, volume, volume);
  });
  for (let item = 0; item < itemCosts.length; item++) {
    for (let row = itemStart[item]; row < itemStart[item + 1]; row++) {
      const flows = Array.from(rowOptions.subarray(rowStart[row], rowStart[row + 1]), (option): Term => [
        flowOf(option),
        1,
      ]);
      model.addRow([[item, -rowCapacity[row]], ...flows], -Infinity, 0);
    }
  }
  for (const limit of limits)
    model.addRow(
      Array.from(limit.items, (item): Term => [item, 1]),
      -Infinity,
      limit.most,
    );
  return model.data();
}
