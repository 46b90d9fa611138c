"""`./run mutants --sample N`: tries a seeded sample of mechanical mutants against the tests.

One run of each test finds the mutants that could change it. A mutant then meets only those tests,
the quickest first, until one fails. Results are kept until a source or a test changes.
"""

import argparse
import hashlib
import json
import os
import random
import resource
import signal
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from sites import Mutant
from switched_build import HEADER, PROGRAMS, build

MARK_COUNT = 1 << 22  # As in switch.hpp.
ENVIRONMENT = {**os.environ, "RC_PARAMS": "seed=1 noshrink=1", "CONGEST_TEST_SCALE": "10"}
SURVIVED = "survived"
OUT_OF_TIME = -signal.SIGKILL
SLOWEST_TEST = 6  # Seconds. Every survivor would pay for a slower one, so it is left out.


class Test(NamedTuple):
    seconds: float
    program: str
    name: str
    reached: list[str]  # The mutants that could change its run.


def status(program: str, name: str, seconds: float, **variables: str) -> int:
    """A mutant may loop, deadlock or allocate without end, which counts as a failure."""
    limits = ["prlimit", f"--cpu={int(seconds)}", f"--data={2 << 30}", "--core=0"]
    try:
        return subprocess.run(
            [*limits, program, f"--gtest_filter={name}"], env=ENVIRONMENT | variables, check=False,
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, timeout=30 * seconds,
            start_new_session=True  # An interruption must not pass for a failure.
        ).returncode
    except subprocess.TimeoutExpired:
        return OUT_OF_TIME


def test_names(program: str) -> list[str]:
    listing = subprocess.check_output([program, "--gtest_list_tests"], text=True)
    names, suite = [], ""
    for line in listing.splitlines():
        if line.startswith(" "):
            names.append(suite + line.split()[0])
        elif line:
            suite = line.split()[0]
    return names


def survey(program: str, name: str, mutants: list[Mutant]) -> Test:
    with tempfile.NamedTemporaryFile() as file:
        file.truncate(MARK_COUNT)
        before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
        end = status(program, name, SLOWEST_TEST, CONGEST_MUTANT_MARKS=file.name)
        if end == OUT_OF_TIME:
            print(f"{name} is too slow, and is left out", file=sys.stderr)
            return Test(SLOWEST_TEST, program, name, [])
        if end != 0:
            sys.exit(f"{name} of {program} fails without any mutant")
        seconds = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before
        marks = file.read()
    return Test(seconds, program, name,
                [mutant.id for mutant in mutants if marks[int(mutant.id, 16) % MARK_COUNT]])


def tests_of(program: Path, mutants: list[Mutant]) -> tuple[str, list[Test]]:
    """The program's digest, and its tests."""
    digest = hashlib.sha256(program.read_bytes()).hexdigest()
    memory = program.with_name(f"{program.name}-{digest[:16]}.json")
    if not memory.exists():
        tests = [survey(str(program), name, mutants) for name in test_names(str(program))]
        memory.with_suffix(".part").write_text(json.dumps(tests))
        memory.with_suffix(".part").rename(memory)
    return digest, [Test(*fields) for fields in json.loads(memory.read_text())]


def fate(mutant: Mutant, tests: list[Test]) -> str:
    """The first test that fails."""
    for test in tests:
        if mutant.id in test.reached and status(
                test.program, test.name, 2 + 4 * test.seconds, CONGEST_MUTANT=mutant.id) != 0:
            return test.name
    return SURVIVED


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run mutants", description=__doc__)
    parser.add_argument("--sample", type=int, required=True, metavar="N")
    parser.add_argument("--seed", type=int, default=1, metavar="S")
    parser.add_argument("--also", nargs="+", default=[], metavar="ID", help="try these too")
    parser.add_argument("--work", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--jobs", type=int, default=1, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.sample < 0:
        parser.error("--sample needs a whole number")

    mutants = build(options.work, options.jobs)
    if unknown := set(options.also) - {mutant.id for mutant in mutants}:
        parser.error(f"no mutant is called {min(unknown)}")
    order = random.Random(options.seed).sample(mutants, len(mutants))
    sample = [mutant for rank, mutant in enumerate(order)
              if rank < options.sample or mutant.id in options.also]
    surveys = [tests_of(options.work / program, mutants) for program in PROGRAMS]
    tests = sorted(test for _, own in surveys for test in own)
    results = options.work / ("fates-" + "".join(digest[:6] for digest, _ in surveys))
    results.mkdir(exist_ok=True)

    def remembered_fate(mutant: Mutant) -> str:
        record: Path = results / mutant.id
        if not record.exists() or not record.read_text():
            record.write_text(fate(mutant, tests))
        return record.read_text()

    listed = HEADER.with_name("equivalent.txt").read_text().splitlines()
    equivalent = {line.split()[0] for line in listed if line}
    killed = excused = 0
    pool = ThreadPoolExecutor(options.jobs)
    try:
        for mutant, end in zip(sample, pool.map(remembered_fate, sample)):
            if end != SURVIVED:
                killed += 1
                continue
            excused += mutant.id in equivalent
            print(f"{mutant.id} {'equivalent' if mutant.id in equivalent else 'SURVIVED'} "
                  f"{mutant.file}:{mutant.line}, {mutant.change}: {mutant.code}", flush=True)
    finally:
        pool.shutdown(cancel_futures=True)
    survivors = len(sample) - killed - excused
    print(f"{len(sample)} of {len(mutants)} mutants, seed {options.seed}: {killed} killed, "
          f"{excused} equivalent, {survivors} survived")
    return int(survivors > 0)


if __name__ == "__main__":
    sys.exit(main())
