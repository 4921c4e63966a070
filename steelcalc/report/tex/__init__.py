"""LaTeX formulas, read once into a tree from which MathML, Typst and Word's equations are written.

The reader knows MathJax's everyday LaTeX and refuses the rest, so no formula loses a part in silence.
"""
