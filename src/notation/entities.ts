const NAMED = new Map(
  Object.entries({
    ...{ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " },
    ...{ epsilon: "ε", epsi: "ε", varepsilon: "ε", lambda: "λ", Sigma: "Σ", empty: "∅" },
    ...{ auml: "ä", ouml: "ö", uuml: "ü", Auml: "Ä", Ouml: "Ö", Uuml: "Ü", szlig: "ß" },
  }),
);

/** The text of a label that may hold HTML, as in DOT and Mermaid. Mermaid writes `#955;` for `&#955;`. */
export function withoutHtml(label: string): string {
  return label
    .replace(/<sub>([^<]*)<\/sub>/gi, "_{$1}")
    .replace(/<br\b[^<>]*>/gi, "\n")
    .replace(/<\/?(?:[biu]|em|strong|font|table|tr|td)\b[^<>]*>/gi, "")
    .replace(/(?:&#?|#)(?:x([\da-f]{1,5})|(\d{1,6})|([a-z]{2,10}));/gi, (entity, hex, decimal, name) =>
      name
        ? (NAMED.get(name) ?? entity)
        : String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal)),
    );
}
