#include "formula/symbols.h"

// clang-format off
static const TexSymbol letters[] = {
    {"\\alpha", "α"}, {"\\beta", "β"}, {"\\gamma", "γ"}, {"\\delta", "δ"}, {"\\epsilon", "ϵ"},
    {"\\varepsilon", "ε"}, {"\\zeta", "ζ"}, {"\\eta", "η"}, {"\\theta", "θ"}, {"\\vartheta", "ϑ"},
    {"\\iota", "ι"}, {"\\kappa", "κ"}, {"\\lambda", "λ"}, {"\\mu", "μ"}, {"\\nu", "ν"}, {"\\xi", "ξ"},
    {"\\omicron", "ο"}, {"\\pi", "π"}, {"\\varpi", "ϖ"}, {"\\rho", "ρ"}, {"\\varrho", "ϱ"},
    {"\\sigma", "σ"}, {"\\varsigma", "ς"}, {"\\tau", "τ"}, {"\\upsilon", "υ"}, {"\\phi", "ϕ"},
    {"\\varphi", "φ"}, {"\\chi", "χ"}, {"\\psi", "ψ"}, {"\\omega", "ω"}, {"\\Gamma", "Γ"},
    {"\\Delta", "Δ"}, {"\\Theta", "Θ"}, {"\\Lambda", "Λ"}, {"\\Xi", "Ξ"}, {"\\Pi", "Π"}, {"\\Sigma", "Σ"},
    {"\\Upsilon", "Υ"}, {"\\Phi", "Φ"}, {"\\Psi", "Ψ"}, {"\\Omega", "Ω"}, {"\\ell", "ℓ"}, {"\\hbar", "ℏ"},
    {"\\imath", "𝚤"}, {"\\jmath", "𝚥"}, {"\\aleph", "ℵ"}, {"\\Re", "ℜ"}, {"\\Im", "ℑ"}, {"\\wp", "℘"},
    {"\\N", "ℕ"}, {"\\Z", "ℤ"}, {"\\Q", "ℚ"}, {"\\R", "ℝ"}, {"\\C", "ℂ"}, {0}};

static const TexSymbol signs[] = {
    {"\\infty", "∞"}, {"\\partial", "∂"}, {"\\nabla", "∇"}, {"\\forall", "∀"}, {"\\exists", "∃"},
    {"\\nexists", "∄"}, {"\\neg", "¬"}, {"\\lnot", "¬"}, {"\\emptyset", "∅"}, {"\\varnothing", "∅"},
    {"\\angle", "∠"}, {"\\measuredangle", "∡"}, {"\\triangle", "△"}, {"\\square", "□"}, {"\\Box", "□"},
    {"\\blacksquare", "■"}, {"\\degree", "°"}, {"\\prime", "′"}, {"\\top", "⊤"}, {"\\bot", "⊥"},
    {"\\vdots", "⋮"}, {"\\checkmark", "✓"}, {"\\backslash", "\\"}, {"\\vert", "|"}, {"\\Vert", "‖"},
    {"\\|", "‖"}, {"\\%", "%"}, {"\\$", "$"}, {"\\#", "#"}, {"\\&", "&"}, {"\\_", "_"}, {"\\euro", "€"},
    {"\\pounds", "£"}, {"\\clubsuit", "♣"}, {"\\diamondsuit", "♢"}, {"\\heartsuit", "♡"},
    {"\\spadesuit", "♠"}, {0}};

static const TexSymbol binaries[] = {
    {"+", "+"}, {"-", "−"}, {"*", "∗"}, {"\\pm", "±"}, {"\\mp", "∓"}, {"\\times", "×"}, {"\\div", "÷"},
    {"\\cdot", "⋅"}, {"·", "⋅"}, {"\\ast", "∗"}, {"\\star", "⋆"}, {"\\circ", "∘"}, {"\\bullet", "∙"},
    {"\\cap", "∩"}, {"\\cup", "∪"}, {"\\setminus", "∖"}, {"\\wedge", "∧"}, {"\\land", "∧"},
    {"\\vee", "∨"}, {"\\lor", "∨"}, {"\\oplus", "⊕"}, {"\\ominus", "⊖"}, {"\\otimes", "⊗"},
    {"\\odot", "⊙"}, {"\\dagger", "†"}, {"\\diamond", "⋄"}, {"\\bmod", "mod"}, {"\\mod", "mod"}, {0}};

static const TexSymbol relations[] = {
    {"=", "="}, {":", ":"}, {"\\lt", "<"}, {"\\gt", ">"}, {"\\le", "≤"}, {"\\leq", "≤"}, {"\\ge", "≥"},
    {"\\geq", "≥"}, {"\\leqslant", "⩽"}, {"\\geqslant", "⩾"}, {"\\ne", "≠"}, {"\\neq", "≠"},
    {"\\approx", "≈"}, {"\\equiv", "≡"}, {"\\sim", "∼"}, {"\\simeq", "≃"}, {"\\cong", "≅"},
    {"\\propto", "∝"}, {"\\doteq", "≐"}, {"\\coloneqq", "≔"}, {"\\ll", "≪"}, {"\\gg", "≫"},
    {"\\prec", "≺"}, {"\\succ", "≻"}, {"\\nless", "≮"}, {"\\ngtr", "≯"}, {"\\nleq", "≰"}, {"\\ngeq", "≱"},
    {"\\in", "∈"}, {"\\notin", "∉"}, {"\\ni", "∋"}, {"\\subset", "⊂"}, {"\\supset", "⊃"},
    {"\\subseteq", "⊆"}, {"\\supseteq", "⊇"}, {"\\subsetneq", "⊊"}, {"\\nsubseteq", "⊈"}, {"\\mid", "∣"},
    {"\\nmid", "∤"}, {"\\parallel", "∥"}, {"\\nparallel", "∦"}, {"\\perp", "⟂"}, {"\\vdash", "⊢"},
    {"\\models", "⊨"}, {"\\therefore", "∴"}, {"\\because", "∵"}, {0}};

static const TexSymbol arrows[] = {
    {"\\to", "→"}, {"\\rightarrow", "→"}, {"\\gets", "←"}, {"\\leftarrow", "←"},
    {"\\leftrightarrow", "↔"}, {"\\Rightarrow", "⇒"}, {"\\Leftarrow", "⇐"}, {"\\Leftrightarrow", "⇔"},
    {"\\longrightarrow", "⟶"}, {"\\longleftarrow", "⟵"}, {"\\longleftrightarrow", "⟷"},
    {"\\Longrightarrow", "⟹"}, {"\\Longleftarrow", "⟸"}, {"\\Longleftrightarrow", "⟺"},
    {"\\implies", " ⟹ "}, {"\\impliedby", " ⟸ "}, {"\\iff", " ⟺ "}, {"\\mapsto", "↦"},
    {"\\longmapsto", "⟼"}, {"\\uparrow", "↑"}, {"\\downarrow", "↓"}, {"\\nearrow", "↗"},
    {"\\searrow", "↘"}, {"\\hookrightarrow", "↪"}, {"\\rightleftharpoons", "⇌"}, {0}};

static const TexSymbol openings[] = {
    {"(", "("}, {"[", "["}, {"\\{", "{"}, {"\\lbrace", "{"}, {"\\lbrack", "["}, {"\\langle", "⟨"},
    {"\\lfloor", "⌊"}, {"\\lceil", "⌈"}, {"\\lvert", "|"}, {"\\lVert", "‖"}, {0}};

static const TexSymbol closings[] = {
    {")", ")"}, {"]", "]"}, {"\\}", "}"}, {"\\rbrace", "}"}, {"\\rbrack", "]"}, {"\\rangle", "⟩"},
    {"\\rfloor", "⌋"}, {"\\rceil", "⌉"}, {"\\rvert", "|"}, {"\\rVert", "‖"}, {"!", "!"}, {"?", "?"}, {0}};

static const TexSymbol punctuation[] = {
    {",", ","}, {";", ";"}, {"\\colon", ":"}, {0}};

static const TexSymbol dots[] = {
    {"\\dots", "…"}, {"\\ldots", "…"}, {"\\cdots", "⋯"}, {"\\ddots", "⋱"}, {0}};

static const TexSymbol functions[] = {
    {"\\sin", "sin"}, {"\\cos", "cos"}, {"\\tan", "tan"}, {"\\cot", "cot"}, {"\\sec", "sec"},
    {"\\csc", "csc"}, {"\\arcsin", "arcsin"}, {"\\arccos", "arccos"}, {"\\arctan", "arctan"},
    {"\\sinh", "sinh"}, {"\\cosh", "cosh"}, {"\\tanh", "tanh"}, {"\\coth", "coth"}, {"\\exp", "exp"},
    {"\\log", "log"}, {"\\ln", "ln"}, {"\\lg", "lg"}, {"\\arg", "arg"}, {"\\deg", "deg"},
    {"\\dim", "dim"}, {"\\hom", "hom"}, {"\\ker", "ker"}, {0}};

static const TexSymbol limit_functions[] = {
    {"\\lim", "lim"}, {"\\limsup", "lim sup"}, {"\\liminf", "lim inf"}, {"\\max", "max"},
    {"\\min", "min"}, {"\\sup", "sup"}, {"\\inf", "inf"}, {"\\det", "det"}, {"\\gcd", "gcd"},
    {"\\lcm", "lcm"}, {"\\Pr", "Pr"}, {0}};

static const TexSymbol sums[] = {
    {"\\sum", "∑"}, {"\\prod", "∏"}, {"\\coprod", "∐"}, {"\\bigcup", "⋃"}, {"\\bigcap", "⋂"},
    {"\\bigvee", "⋁"}, {"\\bigwedge", "⋀"}, {"\\bigoplus", "⨁"}, {"\\bigotimes", "⨂"}, {0}};

static const TexSymbol integrals[] = {
    {"\\int", "∫"}, {"\\iint", "∬"}, {"\\iiint", "∭"}, {"\\oint", "∮"}, {0}};
// clang-format on

static const struct {
    const TexSymbol *symbols;
    AtomKind kind;
    AtomClass class;
    Limits limits;
} families[] = {
    {letters, MATH_SYMBOL, ATOM_ORDINARY},
    {signs, MATH_SYMBOL, ATOM_ORDINARY},
    {binaries, MATH_SYMBOL, ATOM_BINARY},
    {relations, MATH_SYMBOL, ATOM_RELATION},
    {arrows, MATH_SYMBOL, ATOM_RELATION},
    {openings, MATH_SYMBOL, ATOM_OPEN},
    {closings, MATH_SYMBOL, ATOM_CLOSE},
    {punctuation, MATH_SYMBOL, ATOM_PUNCTUATION},
    {dots, MATH_SYMBOL, ATOM_INNER},
    {functions, MATH_SYMBOL, ATOM_OPERATOR},
    {limit_functions, MATH_SYMBOL, ATOM_OPERATOR, LIMITS_IN_DISPLAY},
    {sums, MATH_LARGE, ATOM_OPERATOR, LIMITS_IN_DISPLAY},
    {integrals, MATH_LARGE, ATOM_OPERATOR},
};

bool tex_symbol_find(const char *token, Atom *atom) {
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        for (const TexSymbol *symbol = families[i].symbols; symbol->name; symbol++) {
            if (string_equals(symbol->name, token) ||
                (*token != '\\' && string_equals(symbol->text, token))) {
                atom->kind = families[i].kind;
                atom->class = families[i].class;
                atom->limits = families[i].limits;
                atom->text = symbol->text;
                return true;
            }
        }
    }
    return false;
}

void tex_symbols_offer(Suggestion *suggestion) {
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        for (const TexSymbol *symbol = families[i].symbols; symbol->name; symbol++) {
            suggestion_offer(suggestion, symbol->name);
        }
    }
}

bool tex_delimiter_find(const char *token, gunichar *delimiter) {
    static const TexSymbol respelled[] = {{".", ""}, {"<", "⟨"}, {">", "⟩"}, {"\\mid", "|"}};
    Atom atom = {.text = token};
    tex_symbol_find(token, &atom);
    for (size_t i = 0; i < COUNT_OF(respelled); i++) {
        atom.text = string_equals(token, respelled[i].name) ? respelled[i].text : atom.text;
    }
    *delimiter = g_utf8_get_char(atom.text);
    return *token && (string_equals(token, "\\backslash") || strstr("()[]{}⟨⟩⌊⌋⌈⌉|‖/↑↓", atom.text));
}
