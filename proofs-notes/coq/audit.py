"""Decides what is machine-proved, once Coq has compiled the development.

A statement X counts only if a theorem holds_X has the type claim_X, rests on no assumption, and has
an example premise_X. Those that count are recorded in checked.json, which `claims` and the site
read, along with what each proof rests on and for which epsilon and delta it holds. The audit fails
if that record says anything else.
"""

import argparse
import json
import re
import subprocess
import sys
import tempfile
from graphlib import CycleError
from pathlib import Path
from typing import Any

from dependencies import Proofs

RECORD = "checked.json"
CLOSED = "Closed under the global context"
# Print Assumptions sees only what the audited theorems use; this covers every other lemma.
UNPROVED = re.compile(r"\b(Admitted|admit|give_up|Axioms?|Parameters?|Conjectures?|bypass_check)\b"
                      r"|Unset +(Guard|Positivity|Universe) +Checking")
PROVES = re.compile(r"@proves\{([^}]*)\}")
ARGUMENT = re.compile(r"@proves\{([^}]*)\}\s+The argument is (.*?)\*\)", re.S)
RESULT = re.compile(r"^(?:Theorem|Corollary|Example) +(\w+)", re.M)


class Refused(Exception):
    """The development does not prove what it says."""


def claim_of(id: str, file: str, text: str) -> dict[str, Any]:
    """The record of the statement that `text` says it proves."""
    suffix = id.replace(".", "_")
    claim = re.search(rf"^Definition claim_{suffix} : Prop :=.*?\.$", text, re.M | re.S)
    if not claim:
        raise Refused(f"{file}: {id} needs 'Definition claim_{suffix} : Prop'")
    for needed in (f"holds_{suffix}", f"premise_{suffix}"):
        if needed not in RESULT.findall(text):
            raise Refused(f"{file}: {id} needs '{needed}'")
    return {"file": file, "theorem": f"holds_{suffix}", "claim": claim[0]}


def ask_coq(compiled: Path, query: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder) / "Audit.v"
        script.write_text(query)
        answer = subprocess.run(["coqc", "-w", "-all", "-Q", str(compiled), "Congest", str(script)],
                                capture_output=True, text=True)
    return (answer.stdout + answer.stderr).strip()


def named_arguments(proofs: Proofs, files: list[Path]) -> dict[str, list[str]]:
    """The lemmas that a theorem's comment names, as in "The argument is [a] and [b]"."""
    named: dict[str, list[str]] = {}
    for path in files:
        for id, sentence in ARGUMENT.findall(path.read_text()):
            for name in re.findall(r"\[(\w+)\]", sentence):
                if not (lemma := proofs.used_lemma(id, name)):
                    raise Refused(f"{path.name}: the proof of {id} uses no one lemma '{name}'")
                named.setdefault(id, []).append(lemma)
    return named


def constants_of(proofs: Proofs, id: str) -> dict[str, str]:
    """For which epsilon and delta a claim is made; nothing if it does not speak of them."""
    spoken_of = proofs.definitions_in(proofs.theorems[id].replace(".holds_", ".claim_"))
    if "Twelfths.twelfths" in spoken_of:
        return {"constants": "1/12"}
    return {"constants": "any"} if "Constants.constants" in spoken_of else {}


def add_dependencies(record: dict[str, dict[str, Any]], sources: Path, compiled: Path) -> None:
    files = [path for path in sorted(sources.rglob("*.v")) if not path.stem.startswith("Extract")]
    modules = " ".join(path.stem for path in files)
    with tempfile.TemporaryDirectory() as folder:
        graph = Path(folder) / "graph.dpd"
        answer = ask_coq(compiled, f"From Congest Require {modules}.\nRequire dpdgraph.dpdgraph.\n"
                         f'Set DependGraph File "{graph}".\nPrint FileDependGraph {modules}.\n')
        if not graph.is_file():
            raise Refused(f"coq-dpdgraph gave no graph of the proofs:\n{answer}")
        theorems = {id: f"{Path(entry['file']).stem}.{entry['theorem']}"
                    for id, entry in record.items()}
        proofs = Proofs(graph.read_text(), theorems,
                        {path.stem for path in files
                         if path.parent.name == "statements" or path.stem == "Main"})
    named = named_arguments(proofs, files)
    try:
        rests_on = proofs.rests_on(named)
    except CycleError as circle:
        raise Refused(f"these statements rest on each other: {circle.args[1]}") from circle
    for id, used in rests_on.items():
        main_lemma = named[id][0] if id in named else proofs.main_lemma(id)
        record[id] |= {"main_lemma": main_lemma, "rests_on": used} | constants_of(proofs, id)


def audit(sources: Path, compiled: Path) -> dict[str, dict[str, Any]]:
    """The record of each statement that is proved. Prints what Coq says of the assumptions."""
    record: dict[str, dict[str, Any]] = {}
    modules: list[str] = []
    results: list[str] = []
    for path in sorted(sources.rglob("*.v")):
        file, text = path.relative_to(sources).as_posix(), path.read_text()
        if found := UNPROVED.search(text):
            line = text.count("\n", 0, found.start()) + 1
            raise Refused(f"{file}:{line}: '{found[0]}' assumes what should be proved")
        ids = PROVES.findall(text)
        if not ids and not path.stem.endswith("Claims"):
            continue
        modules.append(path.stem)
        results += [f"@{path.stem}.{name}" for name in RESULT.findall(text)]
        for id in ids:
            record[id] = claim_of(id, file, text)
            theorem = f"{path.stem}.{record[id]['theorem']}"
            results.append(f"({theorem} : {theorem.replace('.holds_', '.claim_')})")

    # One query for all together, since each query walks the libraries afresh.
    answer = ask_coq(compiled, f"From Congest Require {' '.join(modules)}.\n"
                     + "Definition everything := " + "".join(f"let _ := {r} in " for r in results)
                     + "tt.\nPrint Assumptions everything.\n")
    if answer != CLOSED:
        raise Refused(f"a theorem has the wrong type, or rests on an assumption:\n{answer}")
    print(f"Print Assumptions, for all results of {', '.join(modules)}:\n  {answer}")
    add_dependencies(record, sources, compiled)
    return record


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", type=Path, help="the folder of the .v files")
    parser.add_argument("compiled", type=Path, help="the folder in which Coq has compiled them")
    parser.add_argument("--update", action="store_true", help=f"rewrite {RECORD}")
    arguments = parser.parse_args()
    try:
        record = audit(arguments.sources, arguments.compiled)
    except Refused as cause:
        sys.exit(f"proofs: {cause}")
    text = json.dumps(record, indent=1, sort_keys=True, ensure_ascii=False) + "\n"
    path = arguments.sources / RECORD
    if arguments.update:
        path.write_text(text)
    elif not path.is_file() or path.read_text() != text:
        sys.exit(f"proofs: {RECORD} is out of date: run ./run proofs --update")
    print(f"{len(record)} statements are machine-proved: {' '.join(sorted(record))}")


if __name__ == "__main__":
    main()
