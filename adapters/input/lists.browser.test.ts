import { describe, expect, test } from 'vitest';
import { control, formData, FRAMEWORKS, serveScenes, settle } from './testing/driver.ts';
import type { Item, Kit } from './testing/scene.ts';

const { show } = serveScenes();

function guests({ createField, formPlugin }: Kit) {
  const rows = ['Ada', 'Grace', 'Joan'].map((name, index) => ({ name, meal: index }));
  const form = createField({ guests: rows }, formPlugin());
  const list = form.at('guests');

  return {
    form,
    list,
    // With `#index` an element stays at its place and is given another field, as under an index key.
    items: () =>
      list.items.flatMap((row, index): Item[] => {
        const title = location.hash === '#index' ? rows[index]!.name : row.initialValue.name;

        return [
          { field: row.at('name'), title },
          ...[0, 1, 2].map(value => ({
            field: row.at('meal'),
            title: `${title} ${value}`,
            options: { type: 'radio', value },
          })),
        ];
      }),
  };
}

const dataOf = (...rows: [string, number][]) =>
  rows.flatMap(([name, meal], index) => [`guests.${index}.name=${name}`, `guests.${index}.meal=${meal}`]);

describe.each(FRAMEWORKS)('%s', framework => {
  test('rows that shift are renamed, stay checked and do not render', async () => {
    const { page, scene } = await show(framework, guests);

    await page.evaluate(() => void window.kit.renders.splice(0));

    await scene.evaluate(({ list }) => list.move(0, 2));
    await settle(page);
    expect(await formData(page)).toEqual(dataOf(['Grace', 1], ['Joan', 2], ['Ada', 0]));

    await scene.evaluate(({ list }) => list.remove(0));
    await settle(page);
    expect(await formData(page)).toEqual(dataOf(['Joan', 2], ['Ada', 0]));
    expect(await page.evaluate(() => window.kit.renders)).toEqual([]);
  });

  test('of a row that shifts, only an input with an error renders, since the error has a new path', async () => {
    const { page, scene } = await show(framework, guests);

    await scene.evaluate(({ list }) => list.at(2).at('name').addError('Not invited'));
    await settle(page);
    await page.evaluate(() => void window.kit.renders.splice(0));

    await scene.evaluate(({ list }) => list.remove(0));
    await settle(page);
    expect(await page.evaluate(() => window.kit.renders.filter(title => title !== 'Joan'))).toEqual([]);
    expect(await page.locator('[name="guests.1.name"] + span').textContent()).toBe('Not invited');
  });

  test('a row that has moved keeps its new name when it is edited', async () => {
    const { page, scene } = await show(framework, guests);

    await scene.evaluate(({ list }) => list.swap(0, 1));
    await settle(page);
    await control(page, 'Ada').press('End');
    await page.keyboard.type('m');
    await control(page, 'Ada 1').click();
    await control(page, 'Grace 1').press('ArrowDown');
    await settle(page);

    expect(await formData(page)).toEqual(dataOf(['Grace', 2], ['Adam', 1], ['Joan', 2]));
    expect(await page.locator('[name="guests.1.meal"]').count()).toBe(3);
  });

  test('moving the row that has the focus does not touch it, and leaving it then does', async () => {
    const { page, scene } = await show(framework, guests);

    await control(page, 'Ada').focus();
    for (const [from, to] of [
      [0, 2],
      [2, 0],
    ] as const) {
      await scene.evaluate(({ list }, [from, to]) => list.move(from, to), [from, to] as const);
      await settle(page);
      await settle(page);
    }
    expect(await scene.evaluate(({ list }) => [list.isTouched, list.at(0).at('name').isFocused])).toEqual([
      false,
      true,
    ]);

    await page.keyboard.press('Tab');
    expect(await scene.evaluate(({ list }) => list.at(0).isTouched)).toBe(true);
  });

  test('a row that is inserted takes the name of the one that it shifts', async () => {
    const { page, scene } = await show(framework, guests);

    await scene.evaluate(({ list }) => list.insert(0, { name: 'Mary', meal: 2 }));
    await settle(page);

    expect(await formData(page)).toEqual(dataOf(['Mary', 2], ['Ada', 0], ['Grace', 1], ['Joan', 2]));
  });

  test('an input that is given another field shows and edits that one', async () => {
    const { page, scene } = await show(framework, guests);

    await scene.evaluate(({ list }) => {
      location.hash = 'index';
      list.move(0, 2);
    });
    await settle(page);
    expect(await formData(page)).toEqual(dataOf(['Grace', 1], ['Joan', 2], ['Ada', 0]));

    await page.locator('[name="guests.0.name"]').fill('Mary');
    await page.locator('[name="guests.0.meal"]').first().click();
    await settle(page);
    expect(await formData(page)).toEqual(dataOf(['Mary', 0], ['Joan', 2], ['Ada', 0]));
    expect(await scene.evaluate(({ list }) => list.value[0])).toEqual({ name: 'Mary', meal: 0 });
  });

  test("a name of the user's own stays when its row moves", async () => {
    const { page, scene } = await show(framework, ({ createField, formPlugin }) => {
      const form = createField(['red', 'blue'], formPlugin());
      const attributes = { name: 'tags[]' };

      return { form, items: () => form.items.map(field => ({ field, title: field.id, attributes })) };
    });
    await scene.evaluate(({ form }) => form.swap(0, 1));
    await settle(page);

    expect(await formData(page)).toEqual(['tags[]=blue', 'tags[]=red']);
  });

  test('a virtualised list keeps its values, and releases elements and listeners', async () => {
    const { page, scene } = await show(framework, ({ createField, formPlugin, signal }) => {
      const form = createField(
        Array.from({ length: 200 }, () => ({ name: '', isVip: false })),
        formPlugin()
      );
      const top = signal(0);

      const itemsOf = (index: number) => [
        { field: form.at(index).at('name'), title: `Name ${index}` },
        { field: form.at(index).at('isVip'), title: `VIP ${index}`, options: { type: 'radio', value: true } },
      ];
      return { form, top, items: () => [0, 1, 2, 3, 4].flatMap(offset => itemsOf(top.value + offset)) };
    });
    const devtools = await page.context().newCDPSession(page);

    async function scrollTo(...tops: number[]) {
      for (const index of tops) {
        await scene.evaluate(({ top }, index) => void (top.value = index), index);
        await settle(page);
      }
      await devtools.send('HeapProfiler.collectGarbage');
      return devtools.send('Memory.getDOMCounters');
    }
    await control(page, 'Name 0').pressSequentially('Ada');
    await control(page, 'VIP 0').click();

    const early = await scrollTo(5, 10, 15);
    await scrollTo(...Array.from({ length: 30 }, (_, step) => 20 + step * 5));

    // Vue's development build holds every component for three seconds, in case its devtools are about to connect.
    await expect.poll(async () => (await scrollTo()).nodes).toBeLessThanOrEqual(early.nodes);
    expect((await scrollTo()).jsEventListeners).toBeLessThanOrEqual(early.jsEventListeners);
    expect(await scene.evaluate(({ form }) => form.items.filter(row => row.at('name').element).length)).toBe(5);

    await scrollTo(0);
    expect((await formData(page)).slice(0, 2)).toEqual(['0.name=Ada', '0.isVip=true']);
  });
});
