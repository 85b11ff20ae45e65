type Attributes = Record<string, string | number>;

/** The chart paints its own background, so it is legible whether or not the page follows the reader's scheme. */
const STYLE = `
text { font: 13px "Liberation Sans", Arial, Helvetica, sans-serif; fill: #1f2328 }
.title { font-size: 17px; font-weight: bold }
.strong { font-weight: bold }
.quiet { fill: #59636e }
.page { fill: #fff; stroke: #d1d9e0 }
.grid { stroke: #e4e8ec }
.halo { stroke: #fff; stroke-width: 4px; paint-order: stroke }
@media (prefers-color-scheme: dark) {
  text { fill: #f0f6fc }
  .quiet { fill: #9198a1 }
  .page { fill: #0d1117; stroke: #3d444d }
  .grid { stroke: #262c36 }
  .halo { stroke: #0d1117 }
}`;

export const MARGIN = 24;

export function element(tag: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${typeof value === "number" ? Number(value.toFixed(2)) : escapeXml(value)}"`,
  );
  return `<${tag}${written.join("")}${content === "" ? "/>" : `>${content}</${tag}>`}`;
}

/** Text whose vertical middle is at `y`. */
export function text(content: string, x: number, y: number, attributes: Attributes = {}): string {
  return element("text", { x, y: y + 4.5, ...attributes }, escapeXml(content));
}

export function chart(title: string, subtitle: string, width: number, height: number, parts: string[]): string {
  const content = [
    element("title", {}, escapeXml(title)),
    element("style", {}, STYLE),
    element("rect", { class: "page", x: 0.5, y: 0.5, width: width - 1, height: height - 1, rx: 8 }),
    text(title, MARGIN, 30, { class: "title" }),
    text(subtitle, MARGIN, 52, { class: "quiet" }),
    ...parts,
  ];
  const root = { xmlns: "http://www.w3.org/2000/svg", role: "img", width, height, viewBox: `0 0 ${width} ${height}` };
  return `${element("svg", root, `\n${content.join("\n")}\n`)}\n`;
}

function escapeXml(raw: string): string {
  return raw.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
