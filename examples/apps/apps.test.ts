import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { buttonOf, expectAccessible, isFocused } from '../testing/page.ts';
import {
  control,
  errors,
  fill,
  holdScripts,
  hydration,
  newProfilePath,
  save,
  savedRow,
  shown,
} from './testing/profilePage.ts';
import { serveApp } from './testing/serveApp.ts';

const LOADED = {
  name: 'Ada',
  born: '1990-12-10',
  about: 'Writes programs.',
  'address.city': 'Turin',
  'address.country': 'Italy',
  'skills.0.title': 'Algebra',
  'skills.0.years': '9',
  'skills.1.title': 'Music',
  'skills.1.years': '4',
  isPublic: true,
  photo: '',
  password: '',
};

const PASSWORD = 'swordfish';

const MARKUP = `"'></textarea></script><mark>&amp; $& {{ 1 }}</mark><!--`;

const photo = (size: number) => ({ name: 'ada.png', mimeType: 'image/png', buffer: Buffer.alloc(size) });

describe.each(['next', 'nuxt', 'solid-start'])('%s', app => {
  const newPage = serveApp(app);

  async function open(hasScripts: boolean): Promise<Page> {
    const page = await newPage(hasScripts);

    await page.goto(newProfilePath());

    if (hasScripts) {
      await hydration(page);
    }
    return page;
  }

  describe.each([
    ['with JavaScript', true],
    ['without JavaScript', false],
  ])('%s', (_, hasScripts) => {
    test('the page shows the record that the server loaded', async () => {
      const page = await open(hasScripts);

      expect(await shown(page)).toEqual(LOADED);
      expect(await control(page, 'name').getAttribute('aria-required')).toBe('true');
      expect(await control(page, 'about').getAttribute('aria-required')).toBeNull();
    });

    test('a valid post reaches the handler with the schema’s types', async () => {
      const page = await open(hasScripts);

      await fill(page, {
        name: 'Zoë',
        born: '1985-02-28',
        about: 'One\nTwo',
        'skills.1.years': '2.5',
        password: PASSWORD,
      });
      await control(page, 'address.country').selectOption('Kenya');
      await control(page, 'isPublic').uncheck();
      await control(page, 'photo').setInputFiles(photo(300));
      await save(page, hasScripts);

      expect(await savedRow(page)).toBe(
        "{ photo: { name: 'ada.png', size: 300 }, profile: { about: 'One\\nTwo', " +
          "address: { city: 'Turin', country: 'Kenya' }, born: 1985-02-28T00:00:00.000Z, isPublic: false, name: 'Zoë', " +
          "skills: [ { title: 'Algebra', years: 9 }, { title: 'Music', years: 2.5 } ] } }"
      );
      await page.getByRole('link', { name: 'Edit' }).click();
      await expect.poll(() => shown(page)).toMatchObject({ name: 'Zoë', isPublic: false, photo: '', password: '' });
    });

    test('an invalid post shows its errors by the inputs and keeps what was typed, and can be put right', async () => {
      const page = await open(hasScripts);
      const typed = {
        name: 'Zoë',
        born: '',
        about: '\nAfter an empty line',
        'address.city': '',
        'skills.1.years': '0',
      };
      const posts: string[] = [];

      page.on('request', request => request.method() === 'POST' && posts.push(request.url()));
      await fill(page, { ...typed, password: PASSWORD });
      await control(page, 'address.country').selectOption('Kenya');
      await control(page, 'isPublic').uncheck();
      await control(page, 'photo').setInputFiles(photo(100_001));
      await save(page, hasScripts);

      await expect
        .poll(() => errors(page))
        .toEqual({
          born: 'Enter a date',
          'address.city': 'Enter a city',
          'skills.1.years': 'At least 1',
          photo: 'At most 100 kB',
        });
      expect(await shown(page)).toEqual({
        ...LOADED,
        ...typed,
        'address.country': 'Kenya',
        isPublic: false,
        ...(hasScripts && { password: PASSWORD, photo: 'C:\\fakepath\\ada.png' }),
      });
      expect(posts).toHaveLength(hasScripts ? 0 : 1);

      await fill(page, { born: '2000-01-01', 'address.city': 'Lamu', 'skills.1.years': '1', password: PASSWORD });
      await control(page, 'photo').setInputFiles([]);
      await save(page, hasScripts);

      expect(await savedRow(page)).toMatch(/photo: null.*'Lamu', country: 'Kenya'.*isPublic: false, name: 'Zoë'/);
    });

    test('an error that only the server finds shows, text stays text, and the password never comes back', async () => {
      const page = await open(hasScripts);
      const typed = { name: `Grace ${MARKUP}`, about: MARKUP.repeat(100) };
      const answers: string[] = [];

      await page.route('**', async route => {
        if (route.request().method() !== 'POST') {
          return route.continue();
        }
        const response = await route.fetch();

        answers.push(JSON.stringify(response.headers()) + (await response.text()));
        await route.fulfill({ response });
      });
      await fill(page, { ...typed, password: PASSWORD });
      await save(page, hasScripts);

      await expect.poll(() => errors(page)).toEqual({ name: `${typed.name} is taken` });
      expect(await shown(page)).toEqual({ ...LOADED, ...typed, password: hasScripts ? PASSWORD : '' });
      expect(await page.locator('mark').count()).toBe(0);
      expect(await isFocused(control(page, 'name'))).toBe(hasScripts);
      expect(answers).toEqual([expect.stringContaining('is taken')]);
      expect(answers[0]).not.toContain(PASSWORD);
    });
  });

  test('rows that were added and removed reach the server', async () => {
    const page = await open(true);

    await buttonOf(page, 'Add a skill').click();
    await buttonOf(page, 'Remove').first().click();
    await fill(page, { password: PASSWORD });
    await save(page, true);

    await expect.poll(() => errors(page)).toEqual({ 'skills.1.title': 'Name the skill' });
    expect(await isFocused(control(page, 'skills.1.title'))).toBe(true);
    await expectAccessible(page);

    await fill(page, { 'skills.1.title': 'Chess' });
    await save(page, true);

    expect(await savedRow(page)).toContain("[ { title: 'Music', years: 4 }, { title: 'Chess', years: 1 } ]");
  });

  test('a post before the scripts arrive is answered with a page that hydrates, and keeps what is typed meanwhile', async () => {
    const page = await newPage(true);
    const release = await holdScripts(page);
    const typed = { about: MARKUP, 'address.city': '', 'skills.0.years': '0' };

    await page.goto(newProfilePath(), { waitUntil: 'commit' });
    await fill(page, { ...typed, password: PASSWORD });
    await buttonOf(page, 'Save').click();
    await page.getByText('Enter a city').waitFor();
    await fill(page, { name: 'Early', password: PASSWORD });
    await control(page, 'address.country').selectOption('France');
    await control(page, 'isPublic').uncheck();

    const rendered = await page.locator('form [id]').elementHandles();

    release();
    await hydration(page);

    expect(await page.evaluate(elements => elements.every(element => element.isConnected), rendered)).toBe(true);
    expect(await errors(page)).toEqual({ 'address.city': 'Enter a city', 'skills.0.years': 'At least 1' });
    expect(await shown(page)).toMatchObject({ ...typed, name: 'Early', 'address.country': 'France', isPublic: false });

    await fill(page, { 'address.city': 'Paris' });
    await expect.poll(() => errors(page)).toEqual({ 'skills.0.years': 'At least 1' });

    await fill(page, { 'skills.0.years': '3' });
    await save(page, true);

    expect(await savedRow(page)).toMatch(/'Paris', country: 'France'.*isPublic: false, name: 'Early'/);

    await page.getByRole('link', { name: 'Edit' }).click();
    await expect.poll(() => shown(page)).toMatchObject({ 'address.city': 'Paris', password: '' });
    expect(await errors(page)).toEqual({});
  });

  test.runIf(app === 'nuxt')('a form in Pinia keeps its edits on another page, and from other visitors', async () => {
    const page = await open(true);

    await fill(page, { name: 'Zoë' });
    await page.getByRole('link', { name: 'See what is saved' }).click();
    await page.getByRole('link', { name: 'Edit' }).click();
    await expect.poll(() => shown(page)).toEqual({ ...LOADED, name: 'Zoë' });

    const [poster, visitor] = [await open(false), await newPage(false)];

    await fill(poster, { name: 'Zoë' });
    await save(poster, false);
    await visitor.goto(poster.url());

    expect([await errors(poster), await errors(visitor)]).toEqual([{ password: 'Enter your password' }, {}]);
    expect(await shown(visitor)).toEqual(LOADED);
  });
});
