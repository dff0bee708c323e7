#!/usr/bin/env python3
"""Runs `cargo bench --bench peers`, and then the same workload in OpenFisca, on one array of 100,000 members.

Needs `pip install openfisca-core pyyaml`. The tables are read from the benchmark's own pack.
"""

import re
import statistics
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import yaml
from numpy.typing import NDArray
from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

Array = NDArray[Any]
Read = Callable[[str], Array]

ROOT = Path(__file__).resolve().parent.parent
COUNT = 100_000
# The sum of the utilisations, and how many members fail. OpenFisca's floats have 32 bits.
CHECKSUM = (182_986.852389, 53_628)
PERIOD = periods.period("2020")


class Table:
    """A table of the pack: row keys, column keys and cells."""

    def __init__(self, name: str) -> None:
        pack = yaml.safe_load((ROOT / "benches/rules/bench/column.yaml").read_text(encoding="utf-8"))
        heading, *lines = (line.split("|") for line in pack["tables"][name]["cells"].splitlines())
        body = np.array(lines, dtype=float)
        self.rows, self.columns, self.cells = body[:, 0], np.array(heading[1:], dtype=float), body[:, 1:]

    def exact(self, row: Array, column: Array) -> Array:
        return np.asarray(self.cells[self.rows.searchsorted(row), self.columns.searchsorted(column)])

    def along_rows(self, row: Array, column: Array) -> Array:
        found = np.empty_like(row)
        for key, cells in zip(self.columns, self.cells.T, strict=True):
            among = np.flatnonzero(column == key)
            found[among] = np.interp(row[among], self.rows, cells)
        return found


STRENGTH, BUCKLING = Table("strength"), Table("buckling")
RULES: dict[str, Callable[[Read], Array]] = {
    "A": lambda v: v("b") * v("h"),
    "Rt": lambda v: STRENGTH.exact(v("unit"), v("mortar")),
    "gc": lambda v: np.where(v("A") <= 0.3, 0.8, 1),
    "R": lambda v: v("Rt") * v("gc"),
    "l0": lambda v: v("mu") * v("L"),
    "e0": lambda v: v("M") / v("N"),
    "ecc": lambda v: v("e0") / v("h"),
    "lam": lambda v: v("l0") / v("h"),
    "hc": lambda v: v("h") - 2 * v("e0"),
    "lamc": lambda v: v("L") / v("hc"),
    "phi": lambda v: BUCKLING.along_rows(v("lam"), v("alpha")),
    "phic": lambda v: BUCKLING.along_rows(v("lamc"), v("alpha")),
    "phi1": lambda v: (v("phi") + v("phic")) / 2,
    "Ac": lambda v: v("A") * (1 - 2 * v("ecc")),
    "omega": lambda v: np.minimum(1 + v("ecc"), 1.45),
    "eta": lambda v: np.maximum(0, 0.02 * (v("lam") - 10)),
    "mg": lambda v: np.where(v("h") >= 0.3, 1, 1 - v("eta") * v("Ng") / v("N") * (1 + 1.2 * v("ecc"))),
    "Nu": lambda v: 1000 * v("mg") * v("phi1") * v("R") * v("Ac") * v("omega"),
    "u": lambda v: v("N") / v("Nu"),
    "ok": lambda v: v("u") <= 1,
}


def members() -> dict[str, Array]:
    """The same members as benches/peers/workload.rs makes."""
    seed = 12345

    def below(count: int) -> int:
        nonlocal seed
        seed = seed * 48271 % 2_147_483_647
        return seed % count

    def pick(choices: list[float]) -> float:
        return choices[below(len(choices))]

    grades = [keys.tolist() for keys in (STRENGTH.rows, STRENGTH.columns, BUCKLING.columns)]
    rows = []
    for _ in range(COUNT):
        b, h = pick([0.38, 0.51, 0.64, 0.77]), pick([0.25, 0.38, 0.51, 0.64, 0.77])
        row = [b, h, (280 + below(221)) / 100, pick([0.8, 0.9, 1.0]), *map(pick, grades)]
        force = 50 + below(451)
        rows.append([*row, force, force * (50 + below(41)) / 100, force * round(100 * h) * below(31) / 10_000])
    names = ["b", "h", "L", "mu", "unit", "mortar", "alpha", "N", "Ng", "M"]
    return {
        name: np.array(column, dtype=np.float32) for name, column in zip(names, zip(*rows, strict=True), strict=True)
    }


def system(inputs: list[str]) -> Any:
    entity = entities.build_entity(key="member", plural="members", label="member", is_person=True)
    built = taxbenefitsystems.TaxBenefitSystem([entity])

    def formula(rule: Callable[[Read], Array]) -> Callable[[Any, Any], Array]:
        return lambda member, period: rule(lambda name: member(name, period))

    for name in [*inputs, *RULES]:
        body = {
            "__module__": __name__,
            "entity": entity,
            "definition_period": periods.DateUnit.YEAR,
            "value_type": bool if name == "ok" else float,
            **({"formula": formula(RULES[name])} if name in RULES else {}),
        }
        built.add_variable(type(name, (variables.Variable,), body))
    return built


def openfisca_rate() -> float:
    inputs = members()
    rules = system(list(inputs))

    def rate() -> float:
        start, batches = time.process_time(), 0
        while time.process_time() - start < 0.4:
            simulation = simulations.SimulationBuilder().build_default_simulation(rules, COUNT)
            for name, column in inputs.items():
                simulation.set_input(name, PERIOD, column)
            passes, utilization = simulation.calculate("ok", PERIOD), simulation.calculate("u", PERIOD)
            batches += 1
        spent = time.process_time() - start
        if abs(utilization.sum(dtype=float) - CHECKSUM[0]) > 0.05 or COUNT - passes.sum() != CHECKSUM[1]:
            raise SystemExit("OpenFisca's checksum is wrong")
        return batches * COUNT / spent

    return statistics.median(rate() for _ in range(7))


def main() -> None:
    bench = subprocess.run(
        ["cargo", "bench", "--bench", "peers"], cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True
    )
    rates = {name: float(rate) for name, rate in re.findall(r"^(.+): (\d+) members/s$", bench.stdout, re.MULTILINE)}
    peer = openfisca_rate()
    print(bench.stdout, end="")
    print(f"OpenFisca: {peer:.0f} members/s")
    print(f"engine/OpenFisca: {rates['engine'] / peer:.2f}")


if __name__ == "__main__":
    main()
