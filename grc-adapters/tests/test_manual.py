"""The README and the pages under docs/ say what the product does."""

import re
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import pytest

import manual
from simulated_radio import Air
from support import ROOT, cli, generate

PAGES = {str(page.relative_to(ROOT)): page.read_text() for page in manual.PAGES}
# These need a build tool or an interactive Python, and have tests of their own.
TESTED_APART = "docs/java.md", "docs/python.md"
WITH_EXAMPLES = [name for name, text in PAGES.items() if name not in TESTED_APART and any(manual.examples(text))]


@pytest.fixture(scope="module")
def radio(tmp_path_factory):
    """The environment of a radio that is 31 ppm off, and hears two cells in band 20."""
    air = Air(tmp_path_factory.mktemp("air"))
    cells = [(301, 796e6, -15), (86, 806e6, -25)]
    hears = [
        air.place(f"cell{pci}", generate("lte-cell", *options), freq, 1.92e6)
        for pci, freq, level in cells
        for options in [("--pci", pci, "--prbs", 50, "--rate", "1.92M", "--level", level, "--subframes", 40)]
    ]
    return air.environment(hears=hears, ppm=31)


@pytest.fixture(scope="module")
def runs(request, tmp_path_factory, radio):
    """The chosen pages, which run two at a time."""

    def run(name, folder):
        examples, skipped = manual.examples(PAGES[name])
        manual.run(examples, folder, radio)
        return examples, skipped

    chosen = [item.callspec.params["page"] for item in request.session.items if "runs" in item.fixturenames]
    with ThreadPoolExecutor(2) as pool:
        yield {name: pool.submit(run, name, tmp_path_factory.mktemp("page")) for name in chosen}


@pytest.mark.parametrize("page", WITH_EXAMPLES)
def test_each_example_runs_and_prints_what_the_page_shows(page, runs):
    examples, skipped = runs[page].result()
    faults = [example.fault() for example in examples if example.fault()]
    if faults:
        pytest.fail("\n".join(faults), pytrace=False)
    if skipped:
        pytest.skip(f"{len(skipped)} examples of {page} are left out: {skipped[0]}")


TABLE = "PCI  Offset (Hz)  SNR (dB)\n301       -17300      12.0\n"


@pytest.mark.parametrize(
    "shown, printed, same",
    [
        (TABLE, TABLE.replace("-17300", "-17290").replace("12.0", " 11.6"), True),
        (TABLE, TABLE.replace("301", "302"), False),
        (TABLE, TABLE.replace("-17300", "-17200"), False),
        (TABLE, TABLE.replace("12.0", "11.4"), False),
        (TABLE, TABLE.replace("SNR", "Power"), False),
        (TABLE, TABLE + "cazac: a warning\n", False),
        (TABLE, TABLE.splitlines()[0], False),
        (TABLE + "...\n", TABLE + "more\nrows\n", True),
        ("a\n...\nc\n", "a\nb\nd\n", False),
        ("has ... GB free", "has 83.2 GB free", True),
    ],
)
def test_only_estimates_have_a_tolerance(shown, printed, same):
    assert manual.matches(shown, printed) == same


def test_a_command_that_fails_or_prints_something_else_is_a_fault(tmp_path, radio):
    examples, _ = manual.examples("```sh\nx=1\nfalse\n```\n```console\n$ echo $x\n1\n$ echo $x\n2\n```\n")
    manual.run(examples, tmp_path, radio)
    assert [bool(example.fault()) for example in examples] == [False, True, False, True]


@cache
def help_of(*command):
    return cli(*command, "--help").stdout


def test_each_command_within_a_sentence_has_the_options_that_it_names():
    for name, text in PAGES.items():
        for words in re.findall(r"`cazac ([a-z][^`|]*)", re.sub(r"(?s)```.*?```", "", text)):
            command = re.match(r"([a-z][a-z-]*\s*){1,2}", words)[0].split()
            if command in (["generate"], ["detect"], ["simulate"]):
                command.append("lte-cell")
            if "--" in words:
                options = re.findall(r"--[a-z][a-z0-9-]*", help_of(*command))
                assert set(re.findall(r"--[a-z][a-z0-9-]*", words)) <= set(options), (name, words)


def test_each_link_leads_to_a_file_and_a_heading():
    for page in manual.PAGES:
        for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
            target = page.parent / path if path else page
            assert target.exists(), (page.name, path)
            if anchor:
                headings = re.findall(r"(?m)^#+ (.*)", target.read_text())
                anchors = [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
                assert anchor in anchors, (page.name, path, anchor)


def test_each_message_of_the_troubleshooting_page_is_one_that_we_print():
    patterns = "blocks/*/src/main/**/*.java", "grc-adapters/python/**/*.py", "bin/cazac", "tools/*"
    sources = [path.read_text() for pattern in patterns for path in ROOT.glob(pattern) if path.is_file()]
    # A message may be split over several literals.
    code = re.sub(r'"\s*\+?\s*f?"', "", "\n".join(sources))
    messages = re.findall(r"(?m)^\| `(.*?)` \|", PAGES["docs/troubleshooting.md"])
    assert len(messages) > 20
    for message in messages:
        for words in message.split("…"):
            assert words.strip() in code, message
