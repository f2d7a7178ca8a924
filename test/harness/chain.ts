/** The minimal DFA of the words with at least size − 1 a's: the worst case for refinement by rounds. */
export function chainTable(size) {
  const rows = Array.from({ length: size - 1 }, (_, state) => `q${state} q${state + 1}`);
  return `a\n->${rows.join("\n")}\n*q${size - 1} q${size - 1}`;
}
