"""docs/python.md and the docstrings show what really happens."""

import doctest
import warnings

import pytest

import cazac
from support import ROOT

TEXTS = {each.__name__: each.__doc__ for each in (cazac, cazac.generate, cazac.detect, cazac.sequence)}
# A fence would count as a part of the output before it.
TEXTS["python.md"] = (ROOT / "docs/python.md").read_text().replace("```", "")


def show_as_a_prompt_does(message, category, *place):
    print(f"<stdin>:1: {category.__name__}: {message}")


@pytest.mark.parametrize("name", TEXTS)
def test_the_examples_print_what_is_shown(name):
    examples = doctest.DocTestParser().get_doctest(TEXTS[name], {"cazac": cazac}, name, None, 0)
    with warnings.catch_warnings():
        warnings.simplefilter("always", cazac.CazacWarning)
        warnings.showwarning = show_as_a_prompt_does
        failed, attempted = doctest.DocTestRunner(verbose=False).run(examples)
    assert attempted and not failed
