package maths

import (
	"strings"
	"sync"
	"unicode/utf8"
)

// symbolLists give each character and then how LaTeX spells it. The first of several spellings is the usual one.
var symbolLists = [...]string{
	Ordinary: `𝛼\alpha 𝛽\beta 𝛾\gamma 𝛿\delta 𝜀\varepsilon 𝜖\epsilon 𝜁\zeta 𝜂\eta 𝜃\theta 𝜗\vartheta 𝜄\iota 𝜅\kappa
		𝜆\lambda 𝜇\mu 𝜈\nu 𝜉\xi 𝜋\pi 𝜛\varpi 𝜌\rho 𝜚\varrho 𝜎\sigma 𝜍\varsigma 𝜏\tau 𝜐\upsilon 𝜑\varphi 𝜙\phi
		𝜒\chi 𝜓\psi 𝜔\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
		∞\infty ∅\emptyset ∅\varnothing 𝜕\partial ∇\nabla ∀\forall ∃\exists ∄\nexists ¬\neg ¬\lnot ℓ\ell ℵ\aleph
		ℏ\hbar ℜ\Re ℑ\Im ℘\wp ⊤\top ⊥\bot ∠\angle △\triangle □\square □\Box ■\blacksquare ◊\lozenge ′\prime
		𝚤\imath 𝚥\jmath ♯\sharp ♭\flat ♣\clubsuit ♠\spadesuit ♡\heartsuit ♢\diamondsuit ✓\checkmark ⋮\vdots
		.. // || |\vert ‖\| ‖\Vert \\backslash @@ #\# %\% &\& _\_ $\$`,
	Operator: `∑\sum ∏\prod ∐\coprod ∫\int ∮\oint ⋃\bigcup ⋂\bigcap ⋁\bigvee ⋀\bigwedge ⨁\bigoplus ⨂\bigotimes
		⨆\bigsqcup`,
	Binary: `++ −- ∗* ∗\ast ±\pm ∓\mp ×\times ÷\div ⋅\cdot ∘\circ ∙\bullet ⋆\star ∪\cup ∩\cap ∖\setminus ⊎\uplus
		⊔\sqcup ⊓\sqcap ∨\vee ∨\lor ∧\wedge ∧\land ⊕\oplus ⊖\ominus ⊗\otimes ⊙\odot ⊠\boxtimes ⋄\diamond
		†\dagger ‡\ddagger △\bigtriangleup ◁\triangleleft ▷\triangleright ≀\wr`,
	Relation: `== << >> :: ≤\leq ≤\le ≥\geq ≥\ge ≠\neq ≠\ne ⩽\leqslant ⩾\geqslant ≪\ll ≫\gg ≈\approx ∼\sim ≃\simeq
		≅\cong ≡\equiv ≍\asymp ∝\propto ≺\prec ≻\succ ⪯\preceq ⪰\succeq ∈\in ∉\notin ∋\ni ⊂\subset ⊃\supset
		⊆\subseteq ⊇\supseteq ⊊\subsetneq ⊋\supsetneq ⊈\nsubseteq ⊑\sqsubseteq ⊒\sqsupseteq ∣\mid ∤\nmid ∥\parallel
		⟂\perp ⊢\vdash ⊣\dashv ⊨\models ≰\nleq ≱\ngeq ≁\nsim ⋈\bowtie
		→\to →\rightarrow ←\leftarrow ←\gets ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ↦\mapsto
		↑\uparrow ↓\downarrow ↕\updownarrow ⇑\Uparrow ⇓\Downarrow ↗\nearrow ↘\searrow ↙\swarrow ↖\nwarrow
		⟶\longrightarrow ⟵\longleftarrow ⟷\longleftrightarrow ⟹\Longrightarrow ⟹\implies ⟸\Longleftarrow
		⟺\Longleftrightarrow ⟺\iff ⟼\longmapsto ↪\hookrightarrow ↠\twoheadrightarrow ⇝\rightsquigarrow ⇝\leadsto
		⇄\rightleftarrows ⇌\rightleftharpoons`,
	Opening:     `(( [[ {\{ {\lbrace ⟨\langle ⌊\lfloor ⌈\lceil |\lvert ‖\lVert`,
	Closing:     `)) ]] }\} }\rbrace ⟩\rangle ⌋\rfloor ⌉\rceil |\rvert ‖\rVert !! ??`,
	Punctuation: `,, ;; :\colon`,
	Inner:       `…\ldots …\dots ⋯\cdots ⋱\ddots`,
}

const (
	accentList = "\u0302\\hat \u0302\\widehat \u0303\\tilde \u0303\\widetilde \u0304\\bar \u20d7\\vec \u0307\\dot " +
		"\u0308\\ddot \u030c\\check \u0306\\breve \u0301\\acute \u0300\\grave"
	functionList = `arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd hom inf ker lg lim ln log max min
		Pr sec sin sinh sup tan tanh`

	// fences may follow \left and \right.
	fences = "()[]{}⟨⟩⌊⌋⌈⌉|‖/."
)

var spaceWidths = map[string]float64{
	`\,`: 3.0 / 18, `\:`: 4.0 / 18, `\;`: 5.0 / 18, `\!`: -3.0 / 18, `\ `: 1.0 / 3, `~`: 1.0 / 3,
	`\quad`: 1, `\qquad`: 2,
}

var structures = map[string]Kind{
	`\frac`: Fraction, `\tfrac`: Fraction, `\dfrac`: DisplayFraction, `\binom`: Binomial, `\sqrt`: Root,
	`\overline`: Overline, `\underline`: Underline, `\left`: Fenced, `\operatorname`: Name,
	`\text`: Prose, `\mbox`: Prose,
}

// atoms holds what each command and each character stands for, before any argument is read.
var atoms = sync.OnceValue(func() map[string]Atom {
	table := map[string]Atom{`\bmod`: {Kind: Name, Class: Binary, Text: "mod", command: `\bmod`}}
	for class, list := range symbolLists {
		for entry := range strings.FieldsSeq(list) {
			r, size := utf8.DecodeRuneInString(entry)
			a := Atom{Kind: Symbol, Class: Class(class), Rune: r, command: entry[size:]}
			table[a.command] = a
			for _, typed := range []string{string(r), Unstyled(string(r))} {
				_, taken := table[typed]
				if !taken && utf8.RuneCountInString(typed) == 1 && len(typed) > 1 {
					table[typed] = a
				}
			}
		}
	}
	table["·"] = table[`\cdot`]
	for entry := range strings.FieldsSeq(accentList) {
		r, size := utf8.DecodeRuneInString(entry)
		table[entry[size:]] = Atom{Kind: Accent, Rune: r, command: entry[size:]}
	}
	for name := range strings.FieldsSeq(functionList) {
		table[`\`+name] = Atom{Kind: Name, Class: Operator, Text: name, command: `\` + name}
	}
	for command, width := range spaceWidths {
		table[command] = Atom{Kind: Space, Width: width, command: command}
	}
	for command, kind := range structures {
		table[command] = Atom{Kind: kind, command: command}
	}
	for command := range alphabets {
		table[command] = Atom{Kind: Group, command: command}
	}
	return table
})
