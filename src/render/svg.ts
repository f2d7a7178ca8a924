import { xmlText } from "../reply/xml.ts";
import { PAPER } from "./palette.ts";
import type { Box, Lettering, Path, Scene, Shape } from "./scene.ts";

type Attributes = Readonly<Record<string, string | number | undefined>>;

export function svgOf({ x, y, width, height, shapes }: Scene, description: string): string {
  const frame = attributes({ viewBox: `${x} ${y} ${width} ${height}`, width, height, role: "img" });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${frame} font-family="'DejaVu Sans', Verdana, sans-serif">`,
    `<title>${xmlText(description)}</title>`,
    `<rect ${attributes({ x, y, width, height, fill: PAPER })}/>`,
    ...shapes.map(elementOf),
    "</svg>\n",
  ].join("\n");
}

function elementOf(shape: Shape): string {
  if (shape.kind === "text") return textOf(shape);
  if (shape.kind === "box") {
    const { x, y, width, height, radius } = shape;
    return `<rect ${attributes({ x, y, width, height, rx: radius, ...paintOf(shape) })}/>`;
  }
  const [first, ...rest] = shape.points.map(({ x, y }) => `${rounded(x)},${rounded(y)}`);
  const d = `M${first} ${shape.kind === "curve" ? "C" : "L"}${rest.join(" ")}${shape.fill ? " Z" : ""}`;
  return `<path ${attributes({ d, ...paintOf(shape) })}/>`;
}

function textOf({ x, y, text, font, colour }: Lettering): string {
  const style = { "font-size": font.size, "font-weight": font.bold ? "bold" : undefined, fill: colour };
  return `<text ${attributes({ x, y, ...style })} xml:space="preserve">${xmlText(text)}</text>`;
}

function paintOf({ fill = "none", pen }: Box | Path): Attributes {
  const dashes = pen?.dashed ? "6 4" : undefined;
  return { fill, stroke: pen?.colour, "stroke-width": pen?.width, "stroke-dasharray": dashes };
}

function attributes(values: Attributes): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}="${typeof value === "number" ? rounded(value) : value}"`)
    .join(" ");
}

function rounded(value: number): number {
  return Math.round(10 * value) / 10;
}
