import { fieldtreeSolid, fieldtreeVue, plainSolid, plainVue, veeValidate } from '../contenders.js';
import { atLeast, atMost } from '../harness/targets.js';

const column = '1,000 inputs';

export async function frameworks(bench) {
  const { times, renders } = await bench.timeInBrowser(
    [plainSolid, fieldtreeSolid, plainVue, fieldtreeVue, veeValidate].map(contender => ({
      contender,
      column,
      work: 'keystroke',
      options: { width: 1000 },
    }))
  );

  return {
    title: 'A keystroke in Solid and Vue',
    tables: { 'Script time of a keystroke': times },
    targets: [
      atLeast(
        1,
        'A keystroke in Vue, times faster than vee-validate',
        times.get(veeValidate, column) / times.get(fieldtreeVue, column)
      ),
      atMost(1, 'Components rendered by a keystroke in Vue', renders.get(fieldtreeVue, column), 'count'),
    ],
  };
}
