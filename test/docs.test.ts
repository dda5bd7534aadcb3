import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const ROOT = new URL("../", import.meta.url);
const PAGES = ["README.md", ...readdirSync(new URL("docs/", ROOT)).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);

const proseOf = (url) => readFileSync(url, "utf8").replace(/^ *```[\s\S]*?^ *```/gm, "");

/** As GitHub makes them. */
const anchorsOf = (url) =>
  [...proseOf(url).matchAll(/^#+ (.+)/gm)].map(
    ([, heading]) =>
      `#${heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-")}`,
  );

test.each(PAGES)("the links and pictures of %s lead to a file and a heading", (page) => {
  const base = new URL(page, ROOT);
  const links = [...proseOf(base).matchAll(/\]\(([^)\s]+)\)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const url = new URL(link, base);
    return url.protocol === "file:" && !(existsSync(url) && (!url.hash || anchorsOf(url).includes(url.hash)));
  });
  expect(broken).toEqual([]);
});
