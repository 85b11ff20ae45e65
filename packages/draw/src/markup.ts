type Attributes = Record<string, string | number>;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** An element around other elements. `children` is trusted markup; attribute values are escaped. */
export function element(name: string, attributes: Attributes, children = ""): string {
  const spelled = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? Math.round(value * 10) / 10 : escapeXml(value)}"`,
  );
  return `<${name}${spelled.join("")}${children === "" ? "/>" : `>${children}</${name}>`}`;
}

/** An element around text, which stays text whatever it holds. */
export function textElement(name: string, attributes: Attributes, text: string): string {
  return element(name, attributes, escapeXml(text));
}
