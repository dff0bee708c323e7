#!/usr/bin/env python3
"""Time `normtrace check` on a CSV schedule of masonry columns, beside Python's csv module.

    cargo build --release && tools/schedule_speed.py

Exits with 1 if a target is missed: at most twice the time that Python takes to read and rewrite the file, time in
proportion to the rows, and flat memory under 200 MB. It needs a Unix system.
"""

import argparse
import csv
import os
import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

HEADER = [
    "id",
    "kind",
    "unit",
    "unit_grade",
    "mortar_grade",
    "b [mm]",
    "h [mm]",
    "height [m]",
    "supports",
    "N [kN]",
    "M [kN*m]",
    "reinforcement",
    "steel",
    "d_s [mm]",
    "c_1 [mm]",
    "s [mm]",
]
SIDES = [380, 510, 640, 770]

REWRITE = """
import csv, sys
with open(sys.argv[1], newline="") as source, open(sys.argv[2], "w", newline="") as target:
    csv.writer(target).writerows(csv.reader(source))
"""


@dataclass
class Cost:
    seconds: float
    cpu_seconds: float
    megabytes: float


def column(number: int, chance: random.Random) -> list[object]:
    """A brick column under a load near its capacity. One in five has a mesh."""
    b, h = sorted(chance.choices(SIDES, k=2))
    force = b * h / 1000 * chance.uniform(0.4, 1.5)
    eccentricity = h / 1000 * chance.uniform(0, 0.2)
    mesh = ["mesh", "Bp_I", 4, chance.choice([40, 50, 60]), 154] if chance.random() < 0.2 else [""] * 5
    return [
        f"C{number}",
        "masonry.column",
        chance.choice(["clay_brick", "silicate_brick"]),
        chance.choice([100, 125, 150]),
        chance.choice([50, 75, 100]),
        b,
        h,
        chance.choice([2.8, 3.0, 3.3, 3.6, 4.2, 4.8]),
        chance.choice(["pinned", "precast_floors"]),
        f"{force:.1f}",
        f"{force * eccentricity:.2f}",
        *mesh,
    ]


def write_schedule(path: Path, rows: int) -> None:
    chance = random.Random(1)
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(HEADER)
        writer.writerows(column(number, chance) for number in range(rows))


def measure(command: list[str]) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        sys.exit(f"{command[0]} ended with status {process.returncode}")
    bytes_in_unit = 1 if sys.platform == "darwin" else 1024
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * bytes_in_unit / 1e6)


def verdicts(path: Path, rows: int) -> Counter[str]:
    """Counts the verdicts, once it is sure that every row is there and in order."""
    found: Counter[str] = Counter()
    with path.open(newline="", encoding="utf-8") as file:
        for number, row in enumerate(csv.DictReader(file)):
            if row["id"] != f"C{number}":
                sys.exit(f"row {number} of the results is {row['id']}")
            found[row["verdict"] + (" with messages" if row["messages"] else "")] += 1
    if found.total() != rows:
        sys.exit(f"the results have {found.total()} rows, not {rows}")
    return found


def compare(program: str, rows: int, runs: int) -> tuple[Cost, Cost]:
    """The quickest run of each. They take turns, so that a busy spell slows both."""
    with tempfile.TemporaryDirectory() as folder:
        schedule, results, copy = (Path(folder, name) for name in ("schedule.csv", "results.csv", "copy.csv"))
        write_schedule(schedule, rows)
        check = [program, "check", str(schedule), "--output", str(results)]
        rewrite = [sys.executable, "-c", REWRITE, str(schedule), str(copy)]
        costs = [(measure(check), measure(rewrite)) for _ in range(runs)]
        print(f"{rows} rows: {dict(verdicts(results, rows).most_common())}")
    ours, python = (min(side, key=lambda cost: cost.seconds) for side in zip(*costs, strict=True))
    for name, cost in (("normtrace", ours), ("Python csv", python)):
        print(f"  {name:10} {cost.seconds:6.2f} s, {cost.cpu_seconds:6.2f} s of CPU, {cost.megabytes:4.0f} MB")
    print(f"  normtrace/Python: {ours.seconds / python.seconds:.2f}")
    return ours, python


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--program", default="target/release/normtrace")
    parser.add_argument("--rows", type=int, default=100_000, help="of the smaller file; the larger has ten times more")
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    small, small_python = compare(options.program, options.rows, options.runs)
    large, large_python = compare(options.program, 10 * options.rows, options.runs)
    ratio = max(small.seconds / small_python.seconds, large.seconds / large_python.seconds)
    growth = large.seconds / small.seconds
    targets = {
        f"at most twice Python's time: {ratio:.2f}": ratio <= 2,
        f"ten times the rows in at most 12 times the time: {growth:.1f}": growth <= 12,
        f"flat memory under 200 MB: {small.megabytes:.0f} MB, then {large.megabytes:.0f} MB": large.megabytes
        < min(200, 1.5 * small.megabytes),
    }
    for target, is_met in targets.items():
        print("met:   " if is_met else "MISSED:", target)
    return 0 if all(targets.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
