import { defineMessages } from "../../src/reply/message.ts";

export const PICTURES = defineMessages({
  diagramAlt: {
    en: "State diagram with {count} {count|state|states}. Start: {starts}. Accepting: {accepting}. Transitions: {moves}",
    de: "Zustandsdiagramm mit {count} {count|Zustand|Zuständen}. Start: {starts}. Endzustände: {accepting}. Übergänge: {moves}",
  },
  tableAlt: {
    en: "Transition table with {count} {count|state|states}. Start: {starts}. Accepting: {accepting}. Transitions: {moves}",
    de: "Übergangstabelle mit {count} {count|Zustand|Zuständen}. Start: {starts}. Endzustände: {accepting}. Übergänge: {moves}",
  },
  move: { en: "{from} on {symbol} to {to}", de: "{from} mit {symbol} nach {to}" },
  none: { en: "none", de: "keine" },
  trapHidden: { en: "trap state not drawn", de: "ohne Fangzustand gezeichnet" },
  tooBigForDiagram: {
    en: "With {count} {count|state|states} this automaton is too big for a diagram (at most {nodes} states and {arrows} arrows), so it comes as a file.",
    de: "Mit {count} {count|Zustand|Zuständen} ist dieser Automat zu groß für ein Diagramm (höchstens {nodes} Zustände und {arrows} Pfeile), darum kommt er als Datei.",
  },
  tooBigForTable: {
    en: "The table of these {count} states is too big for a picture, so it comes as a file.",
    de: "Die Tabelle dieser {count} Zustände ist zu groß für ein Bild, darum kommt sie als Datei.",
  },
});
