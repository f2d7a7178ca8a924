const pairs = (list: string): [string, string][] =>
  list.split(" ").map((pair) => [pair.slice(0, 1), pair.slice(1)]);

const GREEK =
  "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho " +
  "σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";
const SIGNS =
  "∅emptyset ∈in ∉notin ∪cup ∩cap ⊆subseteq ⊂subset ⊇supseteq ⊈nsubseteq ⊊subsetneq ∖setminus ≤leq ≥geq ≠neq " +
  "≡equiv ≢not\\equiv ≈approx ≅cong ∼sim ≁nsim ×times ·cdot ∘circ →rightarrow ←leftarrow ↔leftrightarrow " +
  "⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↦mapsto ⊢vdash ∀forall ∃exists ¬neg ∧wedge ∨vee ∞infty ✓checkmark " +
  "✗times △triangle ⊕oplus ⊥bot ∣mid ∤nmid ∗ast ′prime ℕmathbb{N} ℤmathbb{Z} ⟨langle ⟩rangle •bullet ●bullet " +
  "◉odot ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ℓell ⧢sqcup\\!\\sqcup ∥parallel";

/** The characters that TeX writes as a command of mathematics, without the backslash. */
export const MATH_COMMANDS: ReadonlyMap<string, string> = new Map(pairs(`${GREEK} ${SIGNS}`));

/** The characters that would be syntax, or another glyph, in TeX's text. */
export const TEXT_COMMANDS: ReadonlyMap<string, string> = new Map(
  pairs("\\textbackslash ^textasciicircum ~textasciitilde <textless >textgreater |textbar `textasciigrave"),
);

const RAISED = /[⁰¹²³⁴-⁹⁺⁻⁼⁽⁾ⁱⁿʰ-ʸˡ-ˣᴬ-ᵡᶜᶠᶻ]/;
const LOWERED = /[₀-₎ₐ-ₜᵢ-ᵥⱼ]/;
const PRINTABLE = /[ -~\n§°ÄÖÜäöüßÀ-ÏÑ-ÖÙ-Ýà-ïñ-öø-ý–—‘’“”…]/;
const TOKEN = new RegExp(`${RAISED.source}+|${LOWERED.source}+|.`, "gsu");

/** Any text as LaTeX that prints it and that pdflatex accepts, given the package amssymb. */
export function texText(text: string): string {
  return text.replace(TOKEN, (token) => {
    if (RAISED.test(token)) return `\\textsuperscript{${texText(token.normalize("NFKC"))}}`;
    if (LOWERED.test(token)) return `\\textsubscript{${texText(token.normalize("NFKC"))}}`;
    if (MATH_COMMANDS.has(token)) return `\\ensuremath{\\${MATH_COMMANDS.get(token)}}`;
    if (TEXT_COMMANDS.has(token)) return `\\${TEXT_COMMANDS.get(token)}{}`;
    if ("#$%&_{}".includes(token)) return `\\${token}`;
    if ('[]*"'.includes(token)) return `{${token}}`;
    if (token === "−") return "\\ensuremath{-}";
    if (token === "„") return ",,";
    if (PRINTABLE.test(token)) return token;
    return /\s/.test(token) ? " " : `{[}U+${token.codePointAt(0)?.toString(16).toUpperCase()}{]}`;
  });
}
