/** A reply's diagrams, tables and strips, in order. */
export const picturesOf = ({ pages }) => pages.flat().filter((block) => "alt" in block);

/** Each row of a table as one line. A subscript follows its cell's text. */
export const textsOf = ({ rows }) =>
  rows.map((row) => row.map(({ text, subscript = "" }) => text + subscript).join(" "));
