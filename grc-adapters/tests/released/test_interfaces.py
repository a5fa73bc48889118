"""Each comparison with the release fails on a loss or a change, and passes an addition."""

import copy
import subprocess

import pytest

import interfaces
from interfaces import Field, broken
from support import ROOT, cli

# Each class before and after, and the changes that must be found in it.
JAVA = {
    "Gone": ("public class Gone {}", None, ["CLASS_REMOVED"]),
    "Hidden": ("public class Hidden {}", "class Hidden {}", ["CLASS_NO_LONGER_PUBLIC"]),
    "Renamed": (
        "public class Renamed { public void a() {} }",
        "public class Renamed { public void b() {} }",
        ["METHOD_REMOVED"],
    ),
    "Base": ("public class Base { protected int a; }", "public class Base {}", ["FIELD_REMOVED"]),
    "Choice": ("public enum Choice { A, B }", "public enum Choice { A }", ["FIELD_REMOVED"]),
    "Config": ("public record Config(int a) {}", "public record Config(int a, int b) {}", ["CONSTRUCTOR_REMOVED"]),
    "Marked": ("public class Marked implements Cloneable {}", "public class Marked {}", ["INTERFACE_REMOVED"]),
    "Throwing": (
        "public class Throwing { public void a() {} }",
        "public class Throwing { public void a() throws Exception {} }",
        ["METHOD_NOW_THROWS_CHECKED_EXCEPTION"],
    ),
    "Demanding": (
        "public interface Demanding {}",
        "public interface Demanding { void a(); }",
        ["METHOD_ADDED_TO_INTERFACE"],
    ),
    "Inheriting": (
        "public interface Inheriting {}",
        "public interface Inheriting extends Runnable {}",
        ["METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE"],
    ),
    "Parent": (None, "public class Parent { public void a() {} }", []),
    "Child": ("public class Child { public void a() {} }", "public class Child extends Parent {}", []),
    "Forwarder": (
        "public class Forwarder { public void a() {} }",
        "@Deprecated public class Forwarder { @Deprecated public void a() {} public void b() {} }",
        [],
    ),
    "Defaulted": ("public interface Defaulted {}", "public interface Defaulted { default void a() {} }", []),
    "Task": ("public interface Task { void run(); }", "public interface Task extends Runnable { void run(); }", []),
    # The JVM would accept this, but japicmp wants the method declared again, as in Task.
    "Job": ("public interface Job { void run(); }", "public interface Job extends Runnable {}", ["METHOD_REMOVED"]),
    "Worker": (
        "public class Worker { public void run() {} }",
        "public class Worker implements Runnable, Defaulted { public void run() {} }",
        [],
    ),
    "Helper": ("class Helper { public void a() {} }", None, []),
    "internal.Part": ("public class Part {}", None, []),
}


@pytest.fixture(scope="module")
def java_breaks(japicmp, tmp_path_factory):
    jars = []
    for version in 0, 1:
        folder = tmp_path_factory.mktemp("java")
        for name, texts in JAVA.items():
            package, _, simple = f"p.{name}".rpartition(".")
            if texts[version]:
                (folder / f"{simple}.java").write_text(f"package {package}; {texts[version]}")
        sources = folder.glob("*.java")
        subprocess.run([interfaces.jdk_tool("javac"), "--release", "17", "-d", folder, *sources], check=True)
        subprocess.run([interfaces.jdk_tool("jar"), "cf", "p.jar", "p"], cwd=folder, check=True)
        jars.append(folder / "p.jar")
    return interfaces.java_breaks(japicmp, *jars, folder / "report.xml")


@pytest.mark.parametrize("name", JAVA)
def test_a_java_change(java_breaks, name):
    found = {each.split()[-1] for each in java_breaks if each.split()[0].rstrip(":") == f"p.{name}"}
    wanted = set(JAVA[name][2])
    assert found >= wanted if wanted else not found


def breaks_of(read, original, change):
    changed = copy.deepcopy(original)
    change(changed)
    return broken(read(original), read(changed))


def named(files, kind, name):
    return next(each for file in files.file for each in getattr(file, kind) if each.name == name)


def signal_field(files):
    return named(files, "message_type", "BlockInfo").field[0]


def root_table(files):
    return named(files, "enum_type", "RootTable").value


def rpcs(files):
    return next(service.method for file in files.file for service in file.service)


def respell(value):
    value.options.ParseFromString(interfaces.SpellingOption(spelling="other").SerializeToString())


@pytest.mark.parametrize(
    "change, lost",
    [
        (lambda files: named(files, "message_type", "BlockInfo").field.pop(0), "BlockInfo.signal = 1"),
        (lambda files: setattr(signal_field(files), "name", "other"), "BlockInfo.signal = 1"),
        (lambda files: setattr(signal_field(files), "number", 99), "BlockInfo.signal = 1"),
        (lambda files: setattr(signal_field(files), "type", Field.TYPE_BYTES), "BlockInfo.signal = 1"),
        (lambda files: setattr(signal_field(files), "label", Field.LABEL_REPEATED), "BlockInfo.signal = 1"),
        (lambda files: setattr(signal_field(files), "proto3_optional", True), "BlockInfo.signal = 1"),
        (lambda files: root_table(files).pop(0), "= 0"),
        (lambda files: setattr(root_table(files)[1], "number", 99), "= 1"),
        (lambda files: respell(root_table(files)[1]), "is spelled 3gpp"),
        (lambda files: rpcs(files).pop(0), "ListBlocks("),
        (lambda files: setattr(rpcs(files)[0], "server_streaming", True), "ListBlocks("),
    ],
)
def test_a_protocol_change_is_found(change, lost):
    [found] = breaks_of(interfaces.protocol, interfaces.descriptors(ROOT), change)
    assert lost in found


def test_the_protocol_may_grow():
    def grow(files):
        named(files, "message_type", "BlockInfo").field.add(name="other", number=99, type=Field.TYPE_BOOL)
        respell(root_table(files).add(name="OTHER", number=99))
        rpcs(files).add(name="Other")

    assert not breaks_of(interfaces.protocol, interfaces.descriptors(ROOT), grow)


@pytest.fixture(scope="module")
def help_page():
    return cli("plan", "prach", "--help").stdout


@pytest.mark.parametrize(
    "old, new, lost",
    [
        ("--order=", "--table=", ["plan --order takes a value"]),
        ("--check ", "--check=N ", ["plan --check takes no value"]),
        ("-o, --output", "    --output", ["plan -o is short for --output"]),
        ("[OPTIONS] CSV", "[OPTIONS] CSV FILE", ["plan takes 1 arguments"]),
        ("[OPTIONS] CSV", "[OPTIONS] [CSV...]", []),
        ("      --check ", "      --other=N\n  -c, --check ", []),
    ],
)
def test_a_command_line_change(help_page, old, new, lost):
    assert old in help_page
    pages = {"plan": help_page}, {"plan": help_page.replace(old, new)}
    assert broken(*map(interfaces.command_line, pages)) == lost


def test_subcommands_are_followed_to_any_depth(tmp_path):
    launcher = tmp_path / "cazac"
    launcher.write_text(
        '#!/bin/sh\ncase "$*" in\n'
        '--help) printf "Commands:\\n  plan  Plans a\\n          wrapped line.\\n  serve  Serves.\\n" ;;\n'
        '"plan --help") printf "COMMAND is one of:\\n  root-order  Prints.\\n" ;;\n'
        "esac\n"
    )
    launcher.chmod(0o755)
    assert list(interfaces.help_pages(launcher)) == ["cazac", "cazac plan", "cazac serve", "cazac plan root-order"]


@pytest.fixture(scope="module")
def grc_block():
    return next(block for block in interfaces.grc_blocks(ROOT) if block["id"] == "cazac_sequence_detector")


@pytest.mark.parametrize(
    "change, lost",
    [
        (lambda block: block.update(id="other"), "block cazac_sequence_detector"),
        (lambda block: block["parameters"][0].update(id="other"), "has parameter rate"),
        (lambda block: block["outputs"].insert(0, block["outputs"].pop(1)), "stream output 1 is float"),
        (lambda block: block["inputs"].insert(0, dict(domain="message", id="other")), "message input 0 is cmd"),
    ],
)
def test_a_grc_change_is_found(grc_block, change, lost):
    assert any(lost in each for each in breaks_of(lambda block: interfaces.grc([block]), grc_block, change))


def test_a_grc_block_may_grow(grc_block):
    def grow(block):
        block["parameters"].insert(0, dict(id="other"))
        block["outputs"] += [dict(domain="stream", dtype="byte"), dict(domain="message", id="other")]

    assert not breaks_of(lambda block: interfaces.grc([block]), grc_block, grow)


def python_block(constructor):
    return interfaces.python({"block": type("block", (), dict(__init__=constructor))})


@pytest.mark.parametrize(
    "constructor, lost",
    [
        (lambda self, pci=0, rate=0, *, server="": None, "block argument 0 is rate"),
        (lambda self, rate=0, other=0, pci=0, *, server="": None, "block argument 1 is pci"),
        (lambda self, rate=0, *, pci=0, server="": None, "block argument 1 is pci"),
        (lambda self, rate=0, pci=0, *, host="": None, "block takes server by name"),
        (lambda self, rate=0, pci=0, *, server="", other: None, "block can be called with 0 arguments"),
        (lambda self, rate=0, pci=0, other=0, *, more=0, server="": None, None),
    ],
)
def test_a_python_change(constructor, lost):
    found = broken(python_block(lambda self, rate=0, pci=0, *, server="": None), python_block(constructor))
    assert lost in found if lost else not found
