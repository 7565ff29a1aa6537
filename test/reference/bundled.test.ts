import { relative } from "node:path";
import { expect, test } from "vitest";
import { BUNDLED_ADDONS, entryFileOf, loadAddon } from "../../src/host/addons.js";
import { buildReference } from "../../src/reference/build.js";
import { outlineOf } from "../../src/reference/outline.js";
import { Links } from "../../src/reference/site/links.js";
import { renderPages } from "../../src/reference/site/pages.js";

test("every bundled entry has a description and an example that parses and uses it, and every link leads somewhere", async () => {
  const located = await Promise.all(
    BUNDLED_ADDONS.map(async (name) => ({ addon: await loadAddon(name), file: await entryFileOf(name) })),
  );
  const { reference, diagnostics } = await buildReference(located, { title: "all", isStrict: true });

  expect(diagnostics.map(({ file, line, message }) => `${relative(".", file)}:${line}: ${message}`)).toEqual([]);
  const described = reference.chapters.flatMap(({ entries }) => entries.map(({ subject }) => subject.value));
  const registered = located.flatMap(({ addon }) =>
    [addon.syntax, addon.types, addon.functions].flat().filter(Boolean),
  );
  expect(registered.filter((value) => !described.includes(value)).map(({ name }) => name)).toEqual([]);

  // A reader of docs.json has the bundled addons, and loads them whole.
  const outline = outlineOf(reference);
  expect({ ...outline, bundled: outline.bundled.toSorted() }).toMatchObject({
    bundled: BUNDLED_ADDONS.toSorted(),
    addons: [],
  });

  const pages = renderPages(new Links(reference));
  const anchors = new Map(
    [...pages].map(([name, html]) => [name, Array.from(html.matchAll(/ id="([^"]+)"/g), ([, id]) => id)]),
  );
  for (const [name, html] of pages) {
    expect(new Set(anchors.get(name)).size).toBe(anchors.get(name).length);
    expect(html).not.toContain('<span class="noun">');
    const links = new Set(Array.from(html.matchAll(/ href="([^"#]*#[^"]+)"/g), ([, href]) => href));
    const leadsNowhere = (href) => !anchors.get(href.split("#")[0] || name)?.includes(href.split("#")[1]);
    expect([...links].filter(leadsNowhere)).toEqual([]);
  }
});
