"""Builds the tests over a copy of the sources that holds every mutant."""

import re
import subprocess
import sys
from pathlib import Path

from sites import Mutant, mutants_of, with_switches

HEADER = Path(__file__).resolve().with_name("switch.hpp")
ROOT = HEADER.parents[4]
MUTATED = re.compile(r"src/(congest|primitives|apsp|steps|check|algorithms)/.*\.[ch]pp")
# These run only in the compiler, under MPI, in the command line, or for speed.
SPARED = re.compile(r"/(fields\.hpp|reach\.hpp|look_ahead\.hpp|mpi/|memory_needed)")
PROGRAMS = ["test-" + name for name in
            ("check", "congest", "primitives", "steps", "algorithms", "certificate", "properties",
             "extending")]


def write_sources(tree: Path, refused: set[str]) -> list[Mutant]:
    """Leaves unchanged files alone, so that a second build has nothing to do."""
    everywhere = []
    for stale in tree.glob("src/**/*.*"):
        if not (ROOT / stale.relative_to(tree)).exists():
            stale.unlink()
    for source in sorted(path for path in ROOT.glob("src/**/*") if path.is_file()):
        file, text = source.relative_to(ROOT).as_posix(), source.read_text()
        if MUTATED.fullmatch(file) and not SPARED.search(file):
            mutants = [mutant for mutant in mutants_of(file, text) if mutant.id not in refused]
            text = with_switches(text, mutants, str(HEADER))
            everywhere += mutants
        copy = tree / file
        if not copy.exists() or copy.read_text() != text:
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_text(text)
    for name in ("CMakeLists.txt", "README.md", "docs", "fuzz", "proofs-notes", "spec", "tests"):
        if not (tree / name).exists():
            (tree / name).symlink_to(ROOT / name)
    return everywhere


def blamed_lines(log: str) -> set[tuple[str, int]]:
    """For each error, the first place in the sources that it or one of its notes names."""
    places = (re.search(r"(src/[\w/.]+):(\d+):\d+: ", error)
              for error in re.split(r"\n(?=\S+ error: )", log)[1:])
    return {(place[1], int(place[2])) for place in places if place}


def build(work: Path, jobs: int) -> list[Mutant]:
    """Returns the mutants that were built. Those on a line that does not compile are left out."""
    tree, memory = work / "tree", work / "refused.txt"
    refused = set(memory.read_text().split()) if memory.exists() else set()
    while True:
        mutants = write_sources(tree, refused)
        subprocess.run(
            ["cmake", "-S", tree, "-B", work, "-G", "Ninja", "-DCONGEST_TESTS=ON",
             "-DCMAKE_CXX_COMPILER=clang++-19", "-DCMAKE_BUILD_TYPE=Mutants",
             "-DCMAKE_CXX_FLAGS_MUTANTS=-O1 -w -D_GLIBCXX_ASSERTIONS"],
            check=True, stdout=subprocess.DEVNULL)
        made = subprocess.run(["ninja", "-C", work, "-k", "0", "-j", str(jobs), *PROGRAMS],
                              stdout=subprocess.PIPE, text=True, check=False)
        if made.returncode == 0:
            return mutants
        blamed = blamed_lines(made.stdout)
        culprits = {mutant.id for mutant in mutants if (mutant.file, mutant.line) in blamed}
        if not culprits:
            sys.exit(made.stdout)
        print(f"{len(culprits)} mutants do not compile, and are left out", file=sys.stderr)
        refused |= culprits
        memory.write_text("\n".join(sorted(refused)))
