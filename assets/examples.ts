import type { Message } from "../src/reply/message.ts";

export interface Example {
  readonly title: Message;
  readonly text: string;
}

const example = (en: string, de: string, ...lines: string[]): Example => ({
  title: { en, de },
  text: lines.join("\n"),
});

/** What `example:NAME` stands for. */
export const EXAMPLES: Readonly<Record<string, Example>> = {
  "seven-states": example(
    "A DFA whose 7 states shrink to 3",
    "Ein DEA, dessen 7 Zustände auf 3 schrumpfen",
    "a b; ->z0 z0 z1; z1 z2 z3; z2 z2 z4; *z3 z5 z3; z4 z2 z6; *z5 z5 z6; *z6 z5 z6",
  ),
  "even-even": example(
    "Evenly many 0s and evenly many 1s",
    "Gerade viele Nullen und gerade viele Einsen",
    "0 1; ->*q0 q2 q1; q1 q3 q0; q2 q0 q3; q3 q1 q2",
  ),
  subsets: example(
    "An NFA for the subset construction",
    "Ein NEA für die Potenzmengenkonstruktion",
    "0 1; ->q0 {q0,q1} {q1}; *q1 - {q0,q1}",
  ),
  "epsilon-moves": example(
    "An ε-NFA for a*b*c*",
    "Ein ε-NEA für a*b*c*",
    "a b c ε; ->q0 q0 - - q1; q1 - q1 - q2; *q2 - - q2 -",
  ),
  "ends-in-00": example("Words that end in 00", "Wörter, die auf 00 enden", "(0|1)*00"),
  "contains-10": example(
    "Words that contain 10",
    "Wörter mit dem Teilwort 10",
    "0 1; ->a0 a0 a1; a1 a2 a1; *a2 a2 a2",
  ),
  "contains-01": example(
    "Words that contain 01",
    "Wörter mit dem Teilwort 01",
    "0 1; ->b0 b1 b0; b1 b1 b2; *b2 b2 b2",
  ),
  "minimal-nfa-1": example(
    "A minimal NFA for a⁺, with its loop first",
    "Ein minimaler NEA für a⁺, mit der Schleife vorn",
    "a; ->p {p,q}; *q -",
  ),
  "minimal-nfa-2": example(
    "Another minimal NFA for a⁺, with its loop last",
    "Ein anderer minimaler NEA für a⁺, mit der Schleife hinten",
    "a; ->p q; *q q",
  ),
  "wolf-goat-cabbage": example(
    "Wolf, goat and cabbage: the herdsman H ferries W, Z (goat) or K (cabbage)",
    "Wolf, Ziege und Kohl: Der Hirte H setzt allein oder mit W, Z oder K über",
    "         H      K      W      Z",
    "->HWZK-0 -      -      -      WK-HZ",
    "  WK-HZ  HWK-Z  -      -      HWZK-0",
    "  HWK-Z  WK-HZ  W-HZK  K-HWZ  -",
    "  W-HZK  -      HWK-Z  -      HWZ-K",
    "  K-HWZ  -      -      HWK-Z  HZK-W",
    "  HWZ-K  -      -      Z-HWK  W-HZK",
    "  HZK-W  -      Z-HWK  -      K-HWZ",
    "  Z-HWK  HZ-WK  HZK-W  HWZ-K  -",
    "  HZ-WK  Z-HWK  -      -      0-HWZK",
    " *0-HWZK -      -      -      HZ-WK",
  ),
  "ticket-machine": example(
    "A Mealy machine that sells a ticket for 3 € and shows what is missing",
    "Ein Mealy-Automat, der eine Fahrkarte für 3 € verkauft und den Restbetrag anzeigt",
    "     1         2",
    "->p0 p1/2      p2/1",
    "  p1 p2/1      p0/ticket",
    "  p2 p0/ticket p0/ticket+1",
  ),
  "ticket-moore": example(
    "The ticket machine as a Moore machine",
    "Der Fahrkartenautomat als Moore-Automat",
    "     1  2  output",
    "->p0 p1 p2 3",
    "  p1 p2 p3 2",
    "  p2 p3 p4 1",
    "  p3 p1 p2 ticket",
    "  p4 p1 p2 ticket+1",
  ),
  "music-player": example(
    "A music player as a statechart",
    "Ein Musikspieler als Statechart",
    "stateDiagram-v2",
    "  [*] --> Off",
    "  Off --> On : power / beep",
    "  On --> Off : power",
    "  state On {",
    "    [*] --> Paused",
    "    Paused --> Playing : play",
    "    Playing --> Paused : pause",
    "    Playing : do / music",
    "  }",
  ),
  identifiers: example(
    "A right-linear grammar for identifiers: a letter b, then letters and digits z",
    "Eine rechtslineare Grammatik für Bezeichner: ein Buchstabe b, dann Buchstaben und Ziffern z",
    "Bezeichner -> 'b' Rest | 'b'",
    "Rest -> 'b' Rest | 'z' Rest | 'b' | 'z'",
  ),
  "grammar-11": example(
    "A grammar for the words that contain 11",
    "Eine Grammatik für die Wörter mit dem Teilwort 11",
    "S1 -> 0S1 | 1A1; A1 -> 0S1 | 1 | 1B1; B1 -> 0 | 1 | 0B1 | 1B1",
  ),
  "grammar-even-0": example(
    "A grammar for the nonempty words with evenly many 0s",
    "Eine Grammatik für die nichtleeren Wörter mit gerade vielen Nullen",
    "S2 -> 0A2 | 1 | 1B2; A2 -> 0 | 0B2 | 1A2; B2 -> 0A2 | 1 | 1B2",
  ),
  "grammar-anbn": example(
    "A context-free grammar for aⁿbⁿ",
    "Eine kontextfreie Grammatik für aⁿbⁿ",
    "Z -> aZb | ab",
  ),
  anbn: example("As many a's as b's, in order", "Erst a's, dann gleich viele b's", "{a^k b^k | k >= 0}"),
  "zeros-ones": example(
    "A language with infinitely many Myhill–Nerode classes",
    "Eine Sprache mit unendlich vielen Myhill-Nerode-Klassen",
    "{0^i 1^i | i >= 0}",
  ),
  "three-cases": example(
    "A pumping proof with three cases",
    "Ein Pumping-Beweis mit drei Fällen",
    "{a b^(2k) c d^k e | k >= 0}",
  ),
  primes: example("Words of prime length", "Wörter von Primzahllänge", "{1^p | p prime}"),
  "powers-of-two": example(
    "Words whose length is a power of two",
    "Wörter, deren Länge eine Zweierpotenz ist",
    "{a^(2^k) | k >= 0}",
  ),
  squares: example(
    "Words whose length is a square",
    "Wörter, deren Länge eine Quadratzahl ist",
    "{a^(k^2) | k >= 0}",
  ),
};
