"""Runs the program for the recipes. Long runs go through `study`, whose records let them resume."""

import csv
import json
import re
import shlex
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

Row = dict[str, str]


class ProgramFailed(Exception):
    """A command gave no result."""


class Program:
    def __init__(self, path: Path, root: Path, work: Path) -> None:
        self.path, self.root, self.work = path.resolve(), root.resolve(), work.resolve()
        self._outputs: dict[str, str] = {}

    def output(self, *arguments: object) -> str:
        """What a command prints. The lines in which a study reports its runs are passed on."""
        command = [str(self.path), *map(str, arguments)]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                              encoding="utf-8") as process:
            output = ""
            for line in process.stdout or ():
                output += line
                if re.match(r"in progress:|\[\d+/\d+\] ", line):
                    print("   ", line, end="", file=sys.stderr)
        if process.returncode != 0:
            raise ProgramFailed(f"{shlex.join(command)} ended with status {process.returncode}\n"
                                f"{output}".strip())
        return output

    def as_documented(self, commands: str) -> str:
        """What commands of the manual print. They run where they can leave no file behind."""
        if commands not in self._outputs:
            folder = self.work / "commands"
            folder.mkdir(parents=True, exist_ok=True)
            (folder / "docs").unlink(missing_ok=True)
            (folder / "docs").symlink_to(self.root / "docs")
            script = commands.replace("./run ", shlex.quote(str(self.path)) + " ")
            result = subprocess.run(["bash", "-o", "pipefail", "-c", script], cwd=folder,
                                    stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                    encoding="utf-8", check=False)
            # The manual may show a check that fails, which is status 1.
            if result.returncode not in (0, 1):
                raise ProgramFailed(f"{commands.strip()}\n{result.stdout.strip()}")
            self._outputs[commands] = result.stdout
        return self._outputs[commands]

    def statements(self) -> list[dict[str, Any]]:
        return list(json.loads(self.output("claims", "--json"))["statements"])

    def bound(self, algorithm: str, nodes: int) -> int:
        return int(self.output("bound", "--algorithm", algorithm, "--nodes", nodes).split()[-1])

    def study(self, table: str, algorithm: str, families: Sequence[str], nodes: int,
              *flags: object) -> list[Row]:
        """The rows of one table of a study, for just these runs."""
        folder = self.work / ("comparison" if "--compare" in flags else "study")
        self.output("study", "--no-check", "--no-plots", "--search-steps", 0, "--output", folder,
                    "--algorithms", algorithm, "--families", ",".join(families), "--sizes", nodes,
                    *flags)
        for family in families:
            for mark in folder.glob(f"runs/{algorithm}-{family}-{nodes}-*.skipped"):
                raise ProgramFailed(f"{mark.stem} was skipped: {mark.read_text().strip()}")
        with (folder / table).open(encoding="utf-8") as file:
            return [row for row in csv.DictReader(file)
                    if row["algorithm"] == algorithm and row["nodes"] == str(nodes)
                    and (table == "worst.csv" or row["family"] in families)]

    def rounds(self, algorithm: str, families: Sequence[str], nodes: int) -> dict[str, int]:
        """By family, with the seed 1."""
        return {row["family"]: int(row["rounds"])
                for row in self.study("runs.csv", algorithm, families, nodes)}
