"""A notebook of what people write in Jupyter. All of it can be shown, so none of it should give a warning."""

# ruff: noqa: E501

import nbformat
import pandas

from tests.report.helpers import code, markdown, shown

MARKDOWN = [
    r"""# Roof beam
Use a W12$\times$26 beam, whose strength is $M_n$ here. Bolts of $\frac{3}{4}"$ diameter, and the moment $|M|$ without
sign, at $45^\circ$ and $f'_c = 250\ \text{kgf/cm}^2$, with $\bar{x} = -2{,}54$ and $\sqrt[3]{27}$ or $\dfrac{61}{62}$.""",
    r"$$\begin{array}{|l|r|}\hline \text{Span} & \text{Moment} \\ \hline 12 & 34 \\ 567 & \frac{8}{9} \\ \hline\end{array}$$",
    "\\begin{align}\nb &= 31 & h &= 52 & t &= 23 \\\\\nbb &= 3100 & h &= -5 & t &= 2 \\tag{7.1}\n\\end{align}",
    r"$$a = 71 \\[6pt] b = 72 \newline P = 73 \hspace{10pt} 74 \; 75 \hspace{2mm} 76 \quad 77$$",
    r"$$\Large {P \over A} \le \color{red}{0.95} F_y$$ then $\require{cancel} \cancel{m}\,\text{kN$\cdot$m}$",
    r"$\newcommand{\kN}{\,\mathrm{kN}} \newcommand{\per}[2][81]{\frac{#1}{#2}} \def\half#1{#1/2}$ $\DeclareMathOperator{\sen}{sen}$",
    r"Macros give $85\kN$, $\per{82}$, $\per[83]{84}$, $\half{L}$ and $\sen\theta$.",
    "$$\n\\begin{aligned} a &= 91 % a comment\n\\end{aligned}\\\\\n$$",
    r"""$$F_{cr} = \begin{cases} 0.658^{\lambda_c^2} F_y & \text{if } \lambda_c \le 1.5 \\
\dfrac{0.877}{\lambda_c^2} F_y & \textbf{otherwise} \end{cases}$$""",
    r"$$[K] = \frac{EI}{L^3}\begin{bmatrix} 112 & 6L \\ -16 & 4L^2 \end{bmatrix} \left[\begin{array}{cc|c} 41 & 42 & 43 \\ 44 & 45 & 46 \end{array}\right] [P][C]^{-1}$$",
    r"$$\sum_{i=1}^{19} A_i \cap B \otimes C + \int_0^L w\,dx + \lim_{x \to 0} \left. \frac{dv}{dx} \right|_{x=0} + \underbrace{a+b}_{\text{dead}} + \boxed{\phi R_n = 321}$$",
    r"$$\mathbf{K}\boldsymbol{\delta} \in \mathbb{R},\ \mathcal{L},\ \hat{y},\ \vec{F},\ \overline{AB},\ \binom{n}{k},\ \Big( x \Big),\ a \xrightarrow{\text{yield}} b,\ x_{\max} y \not= z$$",
    r"Brackets work too: \\(q = 17\\) and \\[r = 18\\]",
    "| Check | Ratio | Result |\n|:--|--:|:-:|\n| Bending $|M|$ | 0.83 | ✅ |\n| Shear | 1.27 | ❌ |\n| Short row |",
    '3. third, **bold** and ~~struck~~\n   - nested `code $x$`\n4. fourth <span style="color:red">fails</span> H<sub>2</sub>O\n\n> Quoted $$u = 29$$',
    '<div style="background-color:#dff0d8"><b>Note:</b> camber of <font color="blue">25 mm</font></div>\n\n```python\nspan = 640  # $cost$\n```',
]
LATEX = [
    "$$\n\\begin{aligned}\nb &= 33\\ \\mathrm{cm} \\; &h &= 55\\ \\mathrm{cm} \\;\n\\\\[10pt]\n t &= 1.125 \\; \\;\\textrm{(plate)}\n\\end{aligned}\n$$",
    "\\[\n\\begin{aligned}\nM &= \\frac{ w \\cdot \\left( L \\right) ^{ 2 } }{ 8 }  = \\frac{ 2.500 \\cdot \\left( 6 \\right) ^{ 2 } }{ 8 } &= 11.250\n\\end{aligned}\n\\]",
    "$\n\\begin{aligned}\nd &= 37\\ \\mathrm{cm} \\; &e &= 57\\ \\mathrm{cm}\n\\end{aligned}\n$",
    r"$\displaystyle v_{1} = \frac{q x^{2} \left(L^{2} - x^{2}\right)}{24 E I_{y}^{2}}$",
    r"$\displaystyle \left[\begin{matrix}\sin{\left(\alpha \right)} & 101\\102 & \operatorname{atan}{\left(x \right)}\end{matrix}\right]$",
]
SKETCH = (
    '<svg width=160 height="40"><rect width="160" height="12" fill="steelblue"/><text y="32">Span&nbsp;AB</text></svg>'
)


def cells():
    frame = pandas.DataFrame({("Load", "dead"): [4321, 8.5], ("Load", "live"): ["$15", "$16"]}, index=["one", "two"])
    styled = pandas.DataFrame({"ratio": [0.61, 1.42]}).style.highlight_max(color="pink").format(precision=2)
    return [
        *map(markdown, MARKDOWN),
        *(code("result", shown({"text/latex": tex, "text/plain": "STALE"})) for tex in LATEX),
        code("sketch", shown({"text/html": SKETCH, "text/plain": "<IPython.core.display.HTML object>"})),
        code("frame", shown({"text/html": frame._repr_html_()}), shown({"text/html": styled.to_html()})),
        code("print()", nbformat.v4.new_output("stream", text="Deflection    19.05 mm\n")),
    ]
