"""Times short commands from start to end. `make bench` runs it; an argument names an older checkout to compare."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ROUNDS = 7


def seconds(checkout: Path, *arguments: str) -> float:
    started = time.perf_counter()
    subprocess.run([checkout / "bin/cazac", *arguments], check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - started


def compare(name: str, checkouts: list[Path], *arguments: str) -> None:
    rounds = [[seconds(checkout, *arguments) for checkout in checkouts] for _ in range(ROUNDS)]
    ours, *others = (min(times) for times in zip(*rounds))
    shares = "".join(f", which is {ours / base:.2f} of the base's {base:.2f} s" for base in others)
    print(f"{name} takes {ours:.2f} s{shares}.")


def main() -> None:
    checkouts = [ROOT, *map(Path, sys.argv[1:])]
    compare("cazac --version", checkouts, "--version")
    with tempfile.TemporaryDirectory() as folder:
        cell = f"{folder}/cell.cf32"
        seconds(ROOT, "generate", "lte-cell", "--load", "0.5", "--subframes", "250", "-o", cell)
        compare("cazac detect lte-cell on 0.25 s", checkouts, "detect", "lte-cell", "--rate", "1.92M", cell)


if __name__ == "__main__":
    main()
