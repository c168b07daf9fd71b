"""scripts/prove accepts only a closed proof of the statement. Tiny proofs stand in for the real ones."""

import shutil
import subprocess
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[2] / "scripts" / "prove"
STATEMENT = "Definition existence_statement : Prop := forall n, 0 + n = n.\n"
THEOREM = "Theorem existence : existence_statement. "
PROOF = THEOREM + "Proof. intros n. reflexivity. Qed. "


@pytest.fixture
def prove(tmp_path, program):
    program("coqc")
    root = tmp_path / "a clone"
    for folder in ("scripts", "proofs"):
        (root / folder).mkdir(parents=True)
    script = shutil.copy(SCRIPT, root / "scripts")
    (root / "proofs" / "Statement.v").write_text(STATEMENT)

    def run(existence):
        (root / "proofs" / "Existence.v").write_text(f"From SeedSearch Require Import Statement.\n{existence}\n")
        return subprocess.run([script], capture_output=True, text=True)

    return run


def test_a_closed_proof_passes(prove):
    ran = prove(PROOF)
    assert ran.returncode == 0, ran.stderr
    assert STATEMENT in ran.stdout
    assert "Closed under the global context" in ran.stdout
    assert ran.stdout.splitlines()[-1].startswith("PROVED")


FAULTS = {
    "wrong proof": (THEOREM + "Proof. exact I. Qed.", "Coq rejected"),
    "admitted": (THEOREM + "Admitted.", "rests on assumptions"),
    "axiom": ("Axiom cheat : False. " + THEOREM + "Proof. destruct cheat. Qed.", "rests on assumptions"),
    "check switched off": (
        "Unset Guard Checking. Fixpoint loop (n : nat) : False := loop n. Set Guard Checking. "
        + THEOREM
        + "Proof. destruct (loop 0). Qed.",
        "rests on assumptions",
    ),
    "unused admitted lemma": (PROOF + "Lemma spare : False. Admitted.", '"Axioms"'),
    "another statement": (
        "Definition existence_statement := True. " + THEOREM + "Proof. exact I. Qed.",
        "does not prove the statement",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_faulty_proof_fails(prove, fault):
    existence, reason = FAULTS[fault]
    ran = prove(existence)
    assert ran.returncode == 1
    assert reason in ran.stderr
    assert "PROVED" not in ran.stdout


def test_it_says_how_to_install_coq(tmp_path, program):
    (tmp_path / "dirname").symlink_to(program("dirname"))
    ran = subprocess.run([program("bash"), SCRIPT], capture_output=True, text=True, env={"PATH": str(tmp_path)})
    assert ran.returncode == 2
    assert "apt-get install coq" in ran.stderr


def test_the_docs_quote_the_statement_that_is_proved(root):
    definitions = (root / "proofs" / "Statement.v").read_text().partition("\n")[2]
    assert f"```coq\n{definitions}```" in (root / "docs" / "proof.md").read_text()
