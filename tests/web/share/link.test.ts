import { expect, test } from 'vitest';
import { linkedPlan, linkTo, readLink } from '../../../web/share/link';
import { formats } from '../../../web/storage/formats';
import { frozen, threePallets, twoLayers } from '../samples';

test('a link of the first version opens whole', async () => {
  expect((await readLink(linkedPlan(frozen('link-1.txt'))!)).result?.layouts).toEqual(twoLayers().layouts);
});

test.each([{ result: twoLayers() }, { shipment: threePallets() }])(
  'a plan survives its link',
  async (answer) => {
    const plan = { format: formats.plan.version, name: 'placements', ...answer };
    expect(await readLink(linkedPlan(await linkTo(plan, ''))!)).toEqual(plan);
  },
);
