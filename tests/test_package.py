import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

PACKAGES = ("constructions", "seeds", "seedsearch")


def test_the_wheel_holds_every_module_and_seed(root):
    for package in PACKAGES:
        shutil.copytree(root / package, Path("source", package), ignore=shutil.ignore_patterns("__pycache__"))
    expected = {file.relative_to("source").as_posix() for file in Path("source").rglob("*") if file.is_file()}
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(root / name, "source")
    subprocess.run([sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "./source"], check=True)
    with zipfile.ZipFile(next(Path().glob("*.whl"))) as wheel:
        assert {name for name in wheel.namelist() if ".dist-info/" not in name} == expected


def test_the_mathematics_imports_nothing_but_numpy():
    program = "import sys; before = set(sys.modules); import constructions; print(*set(sys.modules) - before)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout
    packages = {name.partition(".")[0] for name in loaded.split() if not name.startswith("_")}
    assert packages - sys.stdlib_module_names <= {"constructions", "numpy", "cython_runtime"}
