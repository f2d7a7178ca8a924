import { defineMessages } from "../../src/reply/message.ts";

export const STATE = defineMessages({
  description: {
    en: "The words that reach a state, those accepted from it, and what sets it apart from another",
    de: "Wörter, die zu einem Zustand führen, von ihm aus akzeptiert werden oder ihn von einem anderen trennen",
  },
  state: { en: "State: its name, such as q1", de: "Zustand: sein Name, etwa q1" },
  other: { en: "Other state: one to compare it with", de: "Anderer Zustand: einer zum Vergleichen" },
  k: {
    en: "k: also list the words of at most k symbols that are accepted from it",
    de: "k: auch die Wörter mit höchstens k Zeichen nennen, die von ihm aus akzeptiert werden",
  },
  unknown: { en: "There is no state `{name}`.", de: "Es gibt keinen Zustand `{name}`." },
  didYouMean: { en: "Did you mean `{name}`?", de: "Meinst du `{name}`?" },
  known: { en: "The states are `{states}`.", de: "Die Zustände sind `{states}`." },
  languages: { en: "The languages of state `{state}`", de: "Die Sprachen des Zustands `{state}`" },
  reaching: {
    en: "**Words that lead to `{state}`**\nK({state}) = {regex}",
    de: "**Wörter, die nach `{state}` führen**\nK({state}) = {regex}",
  },
  accepted: {
    en: "**Words accepted from `{state}`**\nL({state}) = {regex}",
    de: "**Wörter, die von `{state}` aus akzeptiert werden**\nL({state}) = {regex}",
  },
  upToK: {
    en: "**Those of length at most {k}** ({count} {count|word|words})\nL{power}({state}) = `{words}`",
    de: "**Davon mit Länge höchstens {k}** ({count} {count|Wort|Wörter})\nL{power}({state}) = `{words}`",
  },
  tooManyWords: {
    en: "More than {max} words of length at most {k} are accepted from this state.",
    de: "Von diesem Zustand aus werden mehr als {max} Wörter mit Länge höchstens {k} akzeptiert.",
  },
  smallerK: { en: "Choose a smaller k.", de: "Wähle ein kleineres k." },
  tooLong: { en: "(too long to write as an expression)", de: "(als Ausdruck zu lang)" },
  inFile: { en: "(in the file {name})", de: "(in der Datei {name})" },
  noRegex: {
    en: "An expression is left out: it would be past the limit on size.",
    de: "Ein Ausdruck entfällt: Er würde die Größengrenze überschreiten.",
  },
  equivalent: {
    en: "`{p}` and `{q}` are equivalent: the same words are accepted from both",
    de: "`{p}` und `{q}` sind äquivalent: Von beiden aus werden dieselben Wörter akzeptiert",
  },
  separated: {
    en: "`{p}` and `{q}` are not equivalent: `{word}` separates them",
    de: "`{p}` und `{q}` sind nicht äquivalent: `{word}` trennt sie",
  },
  partAtOnce: {
    en: "`{word}` is accepted from `{yes}` but not from `{no}`, so they are apart from k = 0 on.",
    de: "`{word}` wird von `{yes}` aus akzeptiert, von `{no}` aus nicht. Sie sind also schon ab k = 0 getrennt.",
  },
  partAt: {
    en: "`{word}` is accepted from `{yes}` but not from `{no}`, and no shorter word tells them apart. So they are {before}-equivalent and part at k = {k}.",
    de: "`{word}` wird von `{yes}` aus akzeptiert, von `{no}` aus nicht, und kein kürzeres Wort unterscheidet sie. Sie sind also {before}-äquivalent und trennen sich bei k = {k}.",
  },
  from: { en: "From {state}, on {word}", de: "Von {state} aus, mit {word}" },
});
