import { defineMessages } from "../../src/reply/message.ts";

export const EXPORT = defineMessages({
  command: {
    en: "Write an automaton for JFLAP, LaTeX, Graphviz, Mermaid or a spreadsheet",
    de: "Einen Automaten für JFLAP, LaTeX, Graphviz, Mermaid oder eine Tabellenkalkulation ausgeben",
  },
  input: {
    en: "Automaton: a table, a regex, a regular grammar, a Mealy or Moore machine",
    de: "Automat: Tabelle, regulärer Ausdruck, reguläre Grammatik, Mealy- oder Moore-Automat",
  },
  alphabet: { en: "Symbols to add to Σ, such as a, b, c", de: "Weitere Symbole für Σ, etwa a, b, c" },
  format: { en: "The format to write (a table by default)", de: "Das Zielformat (sonst eine Tabelle)" },
  verdict: {
    en: "**{format}**, {count} {count|state|states}",
    de: "**{format}**, {count} {count|Zustand|Zustände}",
  },
  svgTitle: {
    en: "State diagram with {count} {count|state|states}",
    de: "Zustandsdiagramm mit {count} {count|Zustand|Zuständen}",
  },
  other: { en: "Another format…", de: "Anderes Format …" },
  tikzUse: {
    en: "The file compiles with `pdflatex`. For your own document, copy the `tikzpicture` and load the TikZ library `automata`.",
    de: "Die Datei lässt sich mit `pdflatex` übersetzen. Für dein eigenes Dokument kopierst du das `tikzpicture` und lädst die TikZ-Bibliothek `automata`.",
  },
  newStart: {
    en: "JFLAP allows one start state, so a new one leads to yours by {$eps}-transitions.",
    de: "JFLAP erlaubt nur einen Startzustand, darum führt ein neuer mit {$eps}-Übergängen zu deinen.",
  },
  longSymbols: {
    en: "JFLAP reads a symbol such as `{symbol}` one letter after another.",
    de: "JFLAP liest ein Symbol wie `{symbol}` Buchstabe für Buchstabe.",
  },
  unusedSymbols: {
    en: "This format has no place for Σ, so it loses the symbols without a transition: `{symbols}`.",
    de: "Dieses Format kennt kein Σ und verliert darum die Symbole ohne Übergang: `{symbols}`.",
  },
  inAGrid: {
    en: "This automaton is too big to lay out, so its states stand in a grid.",
    de: "Dieser Automat ist zu groß für ein Layout, darum stehen seine Zustände in einem Raster.",
  },
  tooBigToDraw: {
    en: "This automaton is too big to draw: a diagram has at most {nodes} states and {arrows} arrows.",
    de: "Dieser Automat ist zu groß zum Zeichnen: Ein Diagramm hat höchstens {nodes} Zustände und {arrows} Pfeile.",
  },
  tooBigForFormat: {
    en: "This format takes at most {max} states and transitions together.",
    de: "Dieses Format fasst zusammen höchstens {max} Zustände und Übergänge.",
  },
  useTable: {
    en: "Minimize it first, or choose a table, CSV or JSON.",
    de: "Minimiere ihn zuerst, oder wähle Tabelle, CSV oder JSON.",
  },
});

export const EXPORT_FORMATS = defineMessages({
  table: { en: "Table", de: "Tabelle" },
  json: { en: "JSON", de: "JSON" },
  jflap: { en: "JFLAP", de: "JFLAP" },
  dot: { en: "Graphviz DOT", de: "Graphviz DOT" },
  tikz: { en: "TikZ (LaTeX)", de: "TikZ (LaTeX)" },
  svg: { en: "SVG picture", de: "SVG-Bild" },
  mermaid: { en: "Mermaid", de: "Mermaid" },
  csv: { en: "CSV (spreadsheet)", de: "CSV (Tabellenkalkulation)" },
});
