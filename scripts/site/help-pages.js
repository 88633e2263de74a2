// The manual as web pages: docs/name.md becomes help/name.html.
const { posix } = require("node:path");
const { NOTICES_FILE } = require("./licence-notices");
const { HELP_POLICY } = require("./policies");

const IMAGES = ["png", "jpg", "gif", "svg"];
const FILE_PAGE = "../index.html";
const INTRODUCTION =
  "Cluster Analysis sorts the rows of a table into groups that are alike. In Excel, choose " +
  "**Cluster Analysis** on the Home tab, select your table, and press **Run**. " +
  `It also works [without Excel](${FILE_PAGE}).`;

/** For copy-webpack-plugin, so that the development server has the pages too. */
const HELP_PATTERNS = [
  { from: "docs/*.md", to: "help/[name].html", transform: (text) => helpPage(text, "docs") },
  { from: "README.md", to: "help/readme.html", transform: (text) => helpPage(text, ".") },
  { from: "README.md", to: "help/index.html", transform: contentsPage },
  { context: "docs", from: `**/*.{${IMAGES}}`, to: "help" },
  { from: "scripts/site/help.css", to: "help" },
];

function helpPage(markdown, folder) {
  return render(String(markdown), (href) => helpLink(href, folder));
}

/** The README's tables of the pages, one for each kind of reader. */
function contentsPage(readme) {
  const [, manual] = /^## Manual$([^]*?)^## /m.exec(readme);
  const page = ["# Help", INTRODUCTION, manual.replace(/^###/gm, "##")].join("\n\n");
  return render(page, (href) => (href === FILE_PAGE ? href : helpLink(href, ".")));
}

/** Where a link leads from help/, or undefined for a file of the source that the site lacks. */
function helpLink(href, folder) {
  if (/^(#|[a-z]+:)/i.test(href)) return href;
  const [, file, anchor] = /^([^#]*)(.*)$/.exec(href);
  const path = posix.join(folder, file);
  if (path === "README.md") return `readme.html${anchor}`;
  const isPublished = ["md", ...IMAGES].includes(posix.extname(path).slice(1));
  if (!isPublished || !path.startsWith("docs/")) return undefined;
  return posix.relative("docs", path).replace(/\.md$/, ".html") + anchor;
}

async function render(markdown, addressOf) {
  const { Marked } = await import("marked");
  // GitHub's anchors, so that one link serves both there and here.
  const { gfmHeadingId } = await import("marked-gfm-heading-id");
  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type !== "link" && token.type !== "image") return;
      token.href = addressOf(token.href);
      if (token.href === undefined) token.type = "text";
    },
  });
  const title = marked.parseInline(titleOf(markdown)).replace(/<[^>]*>/g, "");
  return layout(title, marked.parse(markdown));
}

function titleOf(markdown) {
  return /^# (.+)/m.exec(markdown)?.[1] ?? "Help";
}

function layout(title, body) {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${HELP_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} - Cluster Analysis</title>
<link rel="icon" href="../assets/icon-32.png">
<link rel="stylesheet" href="help.css">
</head>
<body>
<nav>
<a href="index.html">Cluster Analysis help</a>
<a href="privacy.html">Privacy</a>
<a href="../${NOTICES_FILE}">Licences</a>
</nav>
<main>
${body}</main>
</body>
</html>
`;
}

module.exports = { HELP_PATTERNS };
