/** Shows the manual's Markdown in a terminal. */
import MarkdownIt from "markdown-it";

type Token = ReturnType<InstanceType<typeof MarkdownIt>["parse"]>[number];

/** Stands for a space at which no line may break. */
const GLUE = "\u00A0";
const CODE_INDENT = "    ";

/** Lines break between words only, and never inside code. A table becomes a list with a row for each item. */
export function plainText(markdown: string, width: number): string {
  const tokens = new MarkdownIt().parse(markdown, {});
  const lines: string[] = [];
  let cells: string[] | undefined;
  let depth = 0;
  let bullet = "";
  const write = (text: string, first: string, rest: string): number => lines.push(...wrap(text, width, first, rest));
  for (const [index, token] of tokens.entries()) {
    if (token.level === 0 && token.nesting >= 0 && lines.length > 0) lines.push("");
    if (token.type.startsWith("list_item")) depth += token.nesting;
    if (token.type === "list_item_open") bullet = "- ";
    if (token.type === "fence") lines.push(...codeLines(token.content));
    if (token.type === "tr_open") cells = [];
    if (token.type === "tr_close") {
      if (tokens[index - 1]?.type === "td_close") write(cells?.join(": ") ?? "", "- ", "  ");
      cells = undefined;
    }
    if (token.type !== "inline") continue;
    const [text, indent, opener] = [inlineText(token), "  ".repeat(depth), tokens[index - 1]];
    if (cells) cells.push(text);
    else write(text, indent.slice(bullet.length) + bullet, indent);
    if (opener?.type === "heading_open")
      lines.push((opener.tag === "h1" ? "=" : "-").repeat(Math.min(text.length, width)));
    bullet = "";
  }
  return `${lines.join("\n")}\n`;
}

function codeLines(code: string): string[] {
  const lines = code.trimEnd().split("\n");
  return lines.map((line) => (CODE_INDENT + line.replaceAll("\t", CODE_INDENT)).trimEnd());
}

/** The address of a link follows its text, unless it only leads to another file of the manual. */
function inlineText({ children }: Token): string {
  let address = "";
  const parts = (children ?? []).map((child) => {
    if (child.type === "link_open") address = String(child.attrGet("href"));
    if (child.type === "link_close") return /^https?:/.test(address) ? ` <${address}>` : "";
    if (child.type === "code_inline") return `\`${child.content.replaceAll(" ", GLUE)}\``;
    return child.type === "softbreak" ? " " : child.content;
  });
  return parts.join("");
}

function wrap(text: string, width: number, firstIndent: string, indent: string): string[] {
  const [first = "", ...words] = text.split(/ +/);
  const lines = [firstIndent + first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (longer.length <= width) lines.splice(-1, 1, longer);
    else lines.push(indent + word);
  }
  return lines.map((line) => line.replaceAll(GLUE, " "));
}
