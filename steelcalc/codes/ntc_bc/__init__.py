"""Normas Técnicas Complementarias for steel structures of Baja California.

A citation gives the clause and, in brackets, the equation. docs/codes/ntc-bc.md says which equations are restored.
``columns``, ``beams`` and ``beam_columns`` take a whole section; the other modules are clauses of plain quantities.
"""

from steelcalc.calc.citation import PARTLY_RECALLED, PARTLY_RESTORED, RECALLED, RESTORED, Code
from steelcalc.units import ksc

NTC_BC = Code("NTC-BC", {
    RESTORED: {
        "1.5.1.1 (1.3)", "1.5.1.1 (1.4)", "1.5.1.1 (1.5)", "2.2.2 (2.6)", "2.3.6 (2.9)", "2.3.6 (2.10)",
        "Table 2.1/beam_column_web_limits", "3.2.2 (3.11, 3.12, 3.15)", "3.2.2.1 (3.3)", "3.2.2.1 (3.4)",
        "3.2.2.2 (3.6)", "3.2.2.2 (3.7)", "3.2.2.2 (3.8)", "3.2.2.2 (3.9)", "3.2.2.2 (3.10)", "3.2.2.2 (3.13)",
        "3.2.2.3 (3.14)", "3.2.3 (3.16–3.18)", "3.3.2.2 (3.22, 3.23)", "3.3.2.2 (3.24)", "3.3.2.2 (3.25, 3.26)",
        "3.3.2.2 (3.27)", "3.3.2.2 (3.28)", "3.3.2.2 (3.29)", "3.3.2.2 (3.30)", "3.3.2.2 (3.31, 3.32)",
        "3.3.2.2 (3.33)", "3.3.2.2 (3.34)", "3.3.2.3 (3.35–3.37)", "3.3.3 (3.39–3.41, 3.43)", "3.3.3 (3.42, 3.44)",
        "3.3.3 (3.45)", "3.3.4 (3.50)", "3.4.3.1 (3.51)", "3.4.3.1 (3.53)", "3.4.3.1 (3.54)", "3.4.3.1 (3.55)",
        "3.4.3.2", "3.4.3.2 (3.56)", "3.4.3.2 (3.57)", "3.4.3.2 (3.58)", "3.5.2 (3.63)", "3.6.1.2 (3.3)",
        "3.6.1.2 (3.64)", "3.6.1.2 (3.65)", "3.7.4 (3.91–3.93)", "3.7.6 (3.96)", "3.7.7 (3.99, 3.100)", "4.5.4",
        "4.5.8 (4.9)",
    },
    PARTLY_RESTORED: {"3.7.7 (3.97, 3.98)", "5.2.8 (5.2)"},
    RECALLED: {"3.3.4 (3.49)", "3.4.3.1 (3.52)"},
    PARTLY_RECALLED: {"3.7.5 (3.94, 3.95)"},
})  # fmt: skip

E = 2_040_000 * ksc
G = 784_000 * ksc
