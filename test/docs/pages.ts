/** The manual's pages, as code blocks, links and anchors. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Slugger from "github-slugger";
import { marked } from "marked";
import { ROOT } from "../support/index.js";

const inDocs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
export const PAGES = ["README.md", ...inDocs.map((name) => `docs/${name}`)];

/** "sh exit=3 skip" is the language `sh` with the options `{ exit: "3", skip: true }`. */
function blockOf({ lang = "", text }) {
  const [language, ...words] = lang.split(/\s+/);
  const options = Object.fromEntries(words.map((word) => [...word.split("="), true]));
  return { language, options, text };
}

export function readPage(page) {
  const found = { blocks: [], links: [], anchors: [] };
  const slugger = new Slugger();
  marked.walkTokens(marked.lexer(readFileSync(join(ROOT, page), "utf8")), (token) => {
    if (token.type === "code") found.blocks.push(blockOf(token));
    if (token.type === "link" || token.type === "image") found.links.push(token.href);
    if (token.type === "heading") found.anchors.push(slugger.slug(token.text));
  });
  return found;
}

/** The commands of a console block, each with the output shown under it. */
export function commandsOf(text) {
  return text
    .split(/^\$ /m)
    .slice(1)
    .map((part) => {
      const [, command, shown] = /^((?:.*\\\n)*.*)\n?([\s\S]*)$/.exec(part);
      return { command, shown };
    });
}

/** What a script says it prints, in comments of the form `// => text` or `# => text`. */
export function claimsOf(text) {
  const claims = [...text.matchAll(/(?:\/\/|#) => (.*)$/gm)].map(([, claim]) => claim);
  return ["", ...claims, ""].join(" ... ");
}
