#!/usr/bin/env python3
"""Times checking one member from a cold start, beside starting Python and importing yaml. Needs PyYAML."""

import argparse
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RUNS = 41


def milliseconds(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return 1000 * (time.perf_counter() - start)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bin", default=str(ROOT / "target/release/normtrace"))
    parser.add_argument("member", nargs="?", default=str(ROOT / "examples/masonry/pier.yaml"))
    arguments = parser.parse_args()
    commands = {
        "normtrace check": [arguments.bin, "check", arguments.member],
        "python, import yaml": [sys.executable, "-c", "import yaml"],
    }
    runs = [[milliseconds(command) for command in commands.values()] for _ in range(RUNS)]
    for name, times in zip(commands, zip(*runs, strict=True), strict=True):
        print(f"{name}: {statistics.median(times):.1f} ms")


if __name__ == "__main__":
    main()
