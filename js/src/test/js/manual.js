import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

/**
 * The first block of code in a language under a heading of the manual.
 * @param {string} page
 * @param {string} heading
 * @param {string} language
 */
export function block(page, heading, language) {
  const text = readFileSync(`../docs/${page}`, "utf8");
  const found = new RegExp(`## ${heading}\n.*?\`\`\`${language}\n(.*?)\`\`\``, "s").exec(text);
  if (!found) throw new Error(`${page} has no ${language} under ${heading}`);
  return found[1];
}

/**
 * Saves a page's JavaScript where it finds the installed packages, and returns the file.
 * @param {string} page
 * @param {string} heading
 */
export function example(page, heading) {
  const file = resolve("target", `${heading}.mjs`);
  mkdirSync("target", { recursive: true });
  writeFileSync(file, block(page, heading, "js"));
  return file;
}

/** @param {string} engine */
export async function recipe(engine) {
  return (await import(pathToFileURL(example("layout-engines.md", engine)).href)).layout;
}
