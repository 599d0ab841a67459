import MarkdownIt from "markdown-it";
import { faqText } from "./faq.js";

const STYLE = `
:root { color-scheme: light dark; }
body { font: 1rem/1.55 system-ui, sans-serif; max-width: 48rem; margin: 0 auto; padding: 1rem 1rem 60vh; }
h2 { margin-top: 3rem; border-bottom: 1px solid #8886; }
h3 { margin: 2.5rem 0 0; scroll-margin-top: 1rem; }
h3 a { color: inherit; text-decoration: none; }
h3:target { background: #fc04; }
code { font: 0.9em ui-monospace, monospace; }
pre { background: #8882; padding: 0.75rem; border-radius: 6px; overflow-x: auto; tab-size: 4; line-height: 1.35; }
nav ul { margin-top: 0.25rem; }
`;

/** docs/faq.md as one HTML page that loads nothing else. Each cause's id is the anchor of its question. */
export function faqPage(): string {
  const markdown = new MarkdownIt();
  const [opening = "", ...topics] = faqText().split(/^## /m);
  const contents: string[] = [];
  const sections = topics.map((topic) => {
    const [heading = "", ...entries] = topic.split(/^### /m);
    const questions: string[] = [];
    const answers = entries.map((entry) => {
      const [question = "", ...lines] = entry.split("\n");
      const id = /^Cause: `([\w-]+)`$/m.exec(entry)?.[1];
      const link = `<a href="#${id}">${markdown.renderInline(question)}</a>`;
      questions.push(`<li>${link}</li>`);
      return `<h3 id="${id}">${link}</h3>\n${markdown.render(lines.join("\n"))}`;
    });
    const title = markdown.renderInline(heading.trim());
    contents.push(`<strong>${title}</strong>\n<ul>\n${questions.join("\n")}\n</ul>`);
    return `<h2>${title}</h2>\n${answers.join("")}`;
  });
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>nilbot: frequently asked questions</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${markdown.render(opening)}<nav aria-label="Questions">
${contents.join("\n")}
</nav>
${sections.join("")}</main>
</body>
</html>
`;
}
