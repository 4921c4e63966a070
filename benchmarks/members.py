"""Tables of members and the search for the lightest section: ``python -m benchmarks.members``.

The baseline checks the same members one at a time, each on its own full sheet. Every time but the baseline's is that
of a fresh process, so nothing is remembered between cases. No two rows share their lengths. The export has five
stations and four combinations for each member.
"""

import csv
import itertools
import os
import platform
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import steelcalc
from steelcalc.members.member import CODES
from steelcalc.sections.catalogue import i_shape_names, section_names

UNITS = {"F_y": "ksi", "F_u": "ksi", "L_x": "ft", "L_y": "ft", "L_b": "ft", "C_b": "", "P_u": "kip"}
UNITS |= {"M_ux": "kip*ft", "M_uy": "kip*ft", "V_u": "kip"}
ROWS_A_SECOND, SEARCH_SECONDS, BASELINE_ROWS = 500, 1.0, 200
SEARCH = """
import time, steelcalc
started = time.perf_counter()
found = steelcalc.lightest_section(
    "{code}", F_y="50 ksi", L_x="14 ft", L_y="14 ft", L_b="14 ft", P_u="{P} kip", M_ux="{P} kip*ft",
    M_uy="{M} kip*ft", V_u="100 kip", M_ox="{P} kip*ft", M_oy="{M} kip*ft",
)
print(time.perf_counter() - started, found.name)
"""


def members(count: int) -> list[list[object]]:
    """Four in five are I shapes under all four forces; the rest are struts and ties of any shape."""
    chance, i_shapes, shapes, rows = random.Random(count), i_shape_names(), section_names(), []
    for place in range(count):
        bends = chance.random() < 0.8
        name = chance.choice(i_shapes if bends else shapes)
        F_y, F_u = chance.choice([(36, 58), (50, 65), (65, 80)])
        lengths = [round(chance.uniform(4, 25), 4) for _length in range(3)]
        P_u = steelcalc.section(name).A.value * 1550 * chance.uniform(-10, 20)
        others = [round(chance.uniform(1, most), 1) if bends else 0 for most in (200, 20, 60)]
        C_b = round(chance.uniform(1, 1.7), 2)
        rows.append([f"M{place}", chance.choice(CODES), name, F_y, F_u, *lengths, C_b, round(P_u, 1), *others])
    return rows


def run(*arguments: str) -> tuple[float, subprocess.CompletedProcess[str]]:
    started = time.perf_counter()
    done = subprocess.run([sys.executable, *arguments], capture_output=True, encoding="utf-8", check=False)
    return time.perf_counter() - started, done


def write(path: Path, rows: list[list[object]]) -> str:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([["id", "code", "section", *(f"{k} [{unit}]" for k, unit in UNITS.items())], *rows])
    return str(path)


def write_export(folder: Path, count: int) -> list[str]:
    """The arguments that check ``count`` rows of SAP2000's frame forces."""
    forces: list[list[object]] = [["Frame", "Station", "OutputCase", "CaseType", "P", "V2", "V3", "T", "M2", "M3"]]
    forces.append(["Text", "ft", "Text", "Text", "Kip", "Kip", "Kip", "Kip-ft", "Kip-ft", "Kip-ft"])
    chance, rows = random.Random(count), members(count // 20)
    for row, case, station in itertools.product(rows, range(4), range(5)):
        P, M3, M2, V2 = (round(float(str(force)) * chance.uniform(0.2, 1), 2) for force in row[-4:])
        forces.append([row[0], station, f"COMB{case}", "Combination", -P, V2, 0.01, 0.001, M2, M3])
    sections = [["id", "code", "section", *(f"{name} [{unit}]" for name, unit in list(UNITS.items())[:-4])]]
    for name, table in (("forces.csv", forces), ("sections.csv", [*sections, *(row[:-4] for row in rows)])):
        with (folder / name).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(table)
    return [str(folder / "forces.csv"), "--sections", str(folder / "sections.csv")]


def baseline() -> float:
    rows, started = members(BASELINE_ROWS), time.perf_counter()
    for _id, code, name, *numbers in rows:
        values = {key: f"{number} {unit}" for (key, unit), number in zip(UNITS.items(), numbers, strict=True)}
        steelcalc.check_member(str(name), str(code), **values)
    return BASELINE_ROWS / (time.perf_counter() - started)


def main() -> int:
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print(f"{'baseline: a sheet for each row':40}{baseline():8.0f} rows/s")
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "members.csv"
        for count in (1000, 10_000):
            table = write(path, members(count))
            runs = [run("-m", "steelcalc", "check", table, "--json") for _run in range(5)]
            seconds, done = sorted(runs, key=lambda each: each[0])[2]  # the median
            missed |= count / seconds < ROWS_A_SECOND or done.stdout.count('"governs"') != count
            print(f"{f'steelcalc check, {count} rows':40}{count / seconds:8.0f} rows/s {seconds:6.2f} s")
        seconds, done = run("-m", "steelcalc", "check", *write_export(Path(folder), 10_000), "--json")
        missed |= 10_000 / seconds < ROWS_A_SECOND or done.stdout.count('"id"') != 500
        print(f"{'an export of 10000 rows, joined':40}{10_000 / seconds:8.0f} rows/s {seconds:6.2f} s")
        seconds, done = run("-m", "steelcalc", "check", write(path, members(1) * 200_001))
        missed |= done.returncode != 2
        print(f"{'refusing 200001 rows':40}{seconds:22.2f} s")
    for code in CODES:
        load = 3000 if "asd" in code else 4500  # only the very heaviest W shapes pass, so nearly all are tried
        seconds, name = run("-c", SEARCH.format(code=code, P=load, M=load / 10))[1].stdout.split()
        missed |= float(seconds) >= SEARCH_SECONDS
        print(f"{f'lightest W, {code}: {name}':40}{float(seconds):22.2f} s")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
