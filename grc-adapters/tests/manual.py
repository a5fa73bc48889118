"""Runs the examples of a page of the manual, and compares what they print. docs/development.md has the rules."""

import re
import shlex
import subprocess
import sys
from dataclasses import dataclass

from support import REFERENCE, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCE = re.compile(r"((?:^<!-- .* -->\n)*)^```(\w+)\n((?s:.*?))^```$", re.M)
NUMBER = re.compile(r"(-?\d+(?:\.\d+)?)")
PAGE_TIMEOUT_S = 300

# An estimate may be off by so many of its last digit.
DECIMAL_STEPS = 5
HERTZ = 25


@dataclass
class Example:
    command: str
    # None if the page shows no output. The command must then succeed.
    shown: str | None = None
    printed: str | None = None
    status: int | None = None

    def fault(self):
        if self.status is None:
            return f"$ {self.command}\nwas not reached"
        if self.status != 0 if self.shown is None else not matches(self.shown, self.printed):
            return f"$ {self.command}\nended with {self.status}, and printed\n{self.printed[:3000]}"
        return None


def examples(text):
    """The examples of a page, and the reasons for those that cannot run here."""
    found, skipped = [], []
    for comments, language, body in FENCE.findall(text):
        marks = re.findall(r"<!-- ([a-z ]+): (.*) -->", comments)
        mark = dict(marks)
        assert set(mark) <= {"not run", "file", "before", "with"}, comments
        if "not run" in mark:
            continue
        if "$REFERENCE" in comments and not REFERENCE.is_dir():
            skipped.append(f"{REFERENCE} is not there")
            continue
        found += [Example(value) for name, value in marks if name == "before"]
        if "file" in mark:
            found.append(Example(f"printf %s {shlex.quote(body)} >{mark['file']}"))
        elif language == "python":
            found.append(Example(f"python3 -c {shlex.quote(body)}"))
        elif language == "sh":
            lines = [re.sub(r"\s+#.*", "", line) for line in body.replace("\\\n", "").splitlines()]
            found += [Example(f"{line} {mark.get('with', '')}") for line in lines if line]
        elif language == "console":
            for part in re.split(r"(?m)^\$ ", body.replace("\\\n", ""))[1:]:
                command, _, shown = part.partition("\n")
                found.append(Example(command, shown or None))
    return found, skipped


def run(page_examples, folder, environment):
    """Runs them in one shell, as a reader would, in a folder that has the checkout's examples and flowgraphs."""
    for name in "examples", "flowgraphs":
        (folder / name).symlink_to(ROOT / name)
    results = folder / ".results"
    results.mkdir()
    script = [f'python3() {{ {shlex.quote(sys.executable)} "$@"; }}']
    for n, example in enumerate(page_examples):
        script.append(f"{{ {example.command}\n}} >.results/{n} 2>&1 </dev/null; echo $? >.results/{n}.status")
    variables = dict(environment, REFERENCE=str(REFERENCE), HOME=str(folder))
    subprocess.run(["bash", "-c", "\n".join(script)], cwd=folder, env=variables, timeout=PAGE_TIMEOUT_S)
    for n, example in enumerate(page_examples):
        if (results / f"{n}.status").exists():
            example.printed = (results / str(n)).read_text(errors="replace")
            example.status = int((results / f"{n}.status").read_text())


def matches(shown, printed):
    """Whether the lines agree. A line of three dots stands for any lines, and three dots in a line for any word."""
    wanted, lines = shown.splitlines(), printed.splitlines()
    hertz_columns = {title.end() for line in wanted for title in re.finditer(r"\(Hz\)", line)}

    def from_on(w, p):
        while w < len(wanted) and wanted[w] != "...":
            if p == len(lines) or not _same_line(wanted[w], lines[p], hertz_columns):
                return False
            w, p = w + 1, p + 1
        if w == len(wanted):
            return p == len(lines)
        return any(from_on(w + 1, later) for later in range(p, len(lines) + 1))

    return from_on(0, 0)


def _same_line(shown, printed, hertz_columns):
    pattern, numbers, column = "", [], 0
    for n, part in enumerate(NUMBER.split(shown)):
        column += len(part)
        if n % 2:
            in_hertz = column in hertz_columns or shown[column:].startswith(" Hz")
            decimals = len(part.partition(".")[2])
            numbers.append((float(part), DECIMAL_STEPS / 10**decimals if decimals else HERTZ * in_hertz))
            pattern += NUMBER.pattern
        else:
            pattern += re.sub(r"(\\\s)+", r"\\s*", re.escape(part)).replace(r"\.\.\.", r"\S+")
    found = re.fullmatch(rf"\s*{pattern}\s*", printed)
    return bool(found) and all(
        abs(float(got) - value) <= tolerance + 1e-9 for got, (value, tolerance) in zip(found.groups(), numbers)
    )
