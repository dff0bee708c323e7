#!/usr/bin/env python3
"""Holds the printed JSON Schemas against every built-in rule file and member, with an independent validator.

Usage: tools/check_schemas.py PATH_TO_NORMTRACE   (needs jsonschema and PyYAML)
"""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from jsonschema import Draft7Validator  # type: ignore[import-untyped]

ROOT = Path(__file__).resolve().parent.parent
GUY = "powerline.guy"
# Each with its kind, or with none if it is a rule file.
INVALID: list[tuple[str | None, str]] = [
    (None, "{kind: k, rulez: {}}"),
    (None, "{kind: k, rules: {a: {cases: [{wen: x, value: 1}]}}}"),
    (None, "{kind: k, rules: {a: {value: 1, basis: guessed}}}"),
    (None, "{kind: k, title: {en: Only English}}"),
    (GUY, "{kind: powerline.guy, P_brake: 1 tf}"),
    (GUY, "{kind: powerline.guy, P_break: 18}"),
    (GUY, "{kind: powerline.guy, support_type: tall}"),
    (GUY, "{members: [{kind: powerline.guy, N: heavy}]}"),
    (GUY, "{defaults: {kind: powerline.guy, N: 5}, members: []}"),
]


def normtrace(*arguments: str) -> str:
    return subprocess.check_output([sys.argv[1], *arguments], encoding="utf-8")


@cache
def validator(kind: str | None) -> Any:
    schema = json.loads(normtrace("rules", "schema", *([kind] if kind else [])))
    Draft7Validator.check_schema(schema)
    return Draft7Validator(schema)


def documents() -> Iterator[tuple[str, str | None, Any]]:
    """Everything that must be valid: its name, its kind and its content."""
    for path in sorted(ROOT.glob("rules/**/*.yaml")):
        name = path.relative_to(ROOT)
        if "ledger" in name.parts or path.name in ("pack.yaml", "ledger.yaml"):
            continue
        content = yaml.safe_load(path.read_text("utf-8"))
        if "examples" not in name.parts:
            yield str(name), None, content
            continue
        # An example that is refused may be invalid on purpose.
        for example in (own for own in content if "refuse" not in own):
            yield f"{name}: {example['name']}", example["member"]["kind"], example["member"]
    for path in sorted(ROOT.glob("examples/**/*.yaml")):
        text = path.read_text("utf-8")
        for kind in set(re.findall(r"\bkind: (\w+\.\w+)", text)):
            yield str(path.relative_to(ROOT)), kind, yaml.safe_load(text)
    for kind in re.findall(r"^  (\w+\.\w+) ", normtrace("kinds"), re.MULTILINE):
        yield f"new {kind}", kind, yaml.safe_load(normtrace("new", kind))


def main() -> int:
    if len(sys.argv) != 2:
        print(__doc__, file=sys.stderr)
        return 2
    valid = list(documents())
    faults = [
        f"{name}: {error.json_path}: {error.message}"
        for name, kind, content in valid
        for error in validator(kind).iter_errors(content)
    ]
    faults += [f"not refused: {text}" for kind, text in INVALID if validator(kind).is_valid(yaml.safe_load(text))]
    print(*faults, f"{len(valid)} valid and {len(INVALID)} invalid documents, {len(faults)} faults", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
