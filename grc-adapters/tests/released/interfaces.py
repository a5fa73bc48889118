"""Reads the interfaces that users rely on, so that a release can be compared with today.

All but Java's are read as a set of promises, each a short sentence. An addition only adds promises, and a loss or a
change takes one away. Where order matters, the promise names the position.
"""

import inspect
import os
import re
import subprocess
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

import yaml
from google.protobuf import descriptor_pb2, descriptor_pool, message_factory

Field = descriptor_pb2.FieldDescriptorProto

# Stands for "any number" of a command's arguments.
MANY_ARGUMENTS = 4


def broken(released, today):
    assert released, "nothing was read from the release"
    return sorted(released - today)


def jdk_tool(name):
    return Path(os.environ["JAVA_HOME"], "bin", name) if os.environ.get("JAVA_HOME") else name


def java_breaks(japicmp, old, new, report, class_paths=()):
    """What japicmp finds binary or source incompatible between two jars, as "class member: CHANGE"."""
    command = [jdk_tool("java"), "-XX:TieredStopAtLevel=1", "-cp", japicmp / "*", "japicmp.JApiCmp", "-a", "protected"]
    command += ["--old", old, "--new", new, "--xml-file", report]
    for option, path in zip(("--old-classpath", "--new-classpath"), class_paths):
        command += [option, path]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    classes = ElementTree.parse(report).findall("classes/class")
    assert classes, "japicmp compared no classes"
    breaks = set()
    for type_ in classes:
        name = type_.get("fullyQualifiedName")
        if "internal" in name.split(".")[:-1]:
            continue
        for part in type_.iter():
            for change in part.findall("compatibilityChanges/compatibilityChange"):
                if "false" in (change.get("binaryCompatible"), change.get("sourceCompatible")):
                    breaks.add(f"{name}{'' if part is type_ else ' ' + _java_member(part)}: {change.get('type')}")
    return sorted(breaks)


def _java_member(part):
    name = part.get("name") or part.get("fullyQualifiedName") or part.tag
    types = [parameter.get("type") for parameter in part.findall("parameters/parameter")]
    return f"{name}({', '.join(types)})" if part.tag in ("method", "constructor") else name


def descriptors(tree):
    return descriptor_pb2.FileDescriptorSet.FromString((tree / "proto/target/cazac.desc").read_bytes())


def protocol(files):
    """The promises of a protobuf descriptor set."""
    promises = set()
    for file in files.file:
        promises.update(_scope(file.package, file.message_type, file.enum_type, file.extension))
        for service in file.service:
            for rpc in service.method:
                takes = "stream " * rpc.client_streaming + rpc.input_type
                returns = "stream " * rpc.server_streaming + rpc.output_type
                promises.add(f"rpc {file.package}.{service.name}.{rpc.name}({takes}) returns ({returns})")
    return promises


def _scope(scope, messages, enums, fields, oneofs=()):
    for field in fields:
        label = "optional " if field.proto3_optional else "repeated " if field.label == Field.LABEL_REPEATED else ""
        type_ = field.type_name or Field.Type.Name(field.type).removeprefix("TYPE_").lower()
        place = f" on {field.extendee}" if field.extendee else ""
        if field.HasField("oneof_index") and not field.proto3_optional:
            place = f" in oneof {oneofs[field.oneof_index].name}"
        yield f"field {label}{type_} {scope}.{field.name} = {field.number}{place}"
    for enum in enums:
        for value in enum.value:
            yield f"value {scope}.{enum.name}.{value.name} = {value.number}"
            spelling = SpellingOption.FromString(value.options.SerializeToString()).spelling
            if spelling:
                yield f"value {scope}.{enum.name}.{value.name} is spelled {spelling}"
    for message in messages:
        name = f"{scope}.{message.name}"
        yield f"message {name}"
        fields = [*message.field, *message.extension]
        yield from _scope(name, message.nested_type, message.enum_type, fields, message.oneof_decl)


def _spelling_option():
    """A message that reads the `spelling` of options.proto from the bytes of an enum value's options."""
    spelling = dict(name="spelling", number=51000, type=Field.TYPE_STRING, label=Field.LABEL_OPTIONAL)
    file = descriptor_pb2.FileDescriptorProto(name="option.proto", message_type=[dict(name="Option", field=[spelling])])
    pool = descriptor_pool.DescriptorPool()
    pool.Add(file)
    make = getattr(message_factory, "GetMessageClass", None) or message_factory.MessageFactory(pool).GetPrototype
    return make(pool.FindMessageTypeByName("Option"))


SpellingOption = _spelling_option()


def help_pages(launcher):
    """The --help of a command and of all its subcommands, by their words."""
    # Java starts sooner without its optimising compiler.
    environment = {**os.environ, "CAZAC_JAVA_OPTS": "-XX:TieredStopAtLevel=1"}

    def read(command):
        return subprocess.check_output([launcher, *command.split()[1:], "--help"], env=environment, text=True)

    pages, commands = {}, ["cazac"]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        while commands:
            pages.update(zip(commands, pool.map(read, commands)))
            commands = [f"{command} {name}" for command in commands for name in _subcommands(pages[command])]
    return pages


def _subcommands(page):
    listed = re.search(r"(?ms)^(?:Commands|\w+ is one of):$(.*)", page)
    return re.findall(r"(?m)^  ([\w-]+)", listed[1]) if listed else []


def command_line(pages):
    """The promises of help pages."""
    promises = set()
    for command, page in pages.items():
        promises.add(f"command {command}")
        for short, long, value in re.findall(r"(?m)^  (?:(-\w), |    )(--[\w-]+)(\[?=)?", page):
            promises.add(f"{command} {long} takes {'a' if value else 'no'} value")
            if short:
                promises.add(f"{command} {short} is short for {long}")
        if not _subcommands(page):
            arguments = re.search(r"\[OPTIONS\](.*)", page)[1].split()
            least = sum(not argument.startswith("[") for argument in arguments)
            most = MANY_ARGUMENTS if any("..." in argument for argument in arguments) else len(arguments)
            promises.update(f"{command} takes {count} arguments" for count in range(least, most + 1))
    return promises


def grc_blocks(tree):
    return [yaml.safe_load(path.read_text()) for path in sorted(tree.glob("grc-adapters/grc/*.block.yml"))]


def grc(blocks):
    """The promises of GRC's block descriptions."""
    promises = set()
    for block in blocks:
        name = block["id"]
        promises.add(f"block {name}")
        promises.update(f"{name} has parameter {parameter['id']}" for parameter in block.get("parameters", []))
        for side in "input", "output":
            # GRC numbers the stream ports apart from the message ports.
            counts = Counter()
            for port in block.get(side + "s", []):
                domain = port.get("domain", "stream")
                identity = " ".join(str(port[key]) for key in ("id", "dtype") if key in port)
                promises.add(f"{name} {domain} {side} {counts[domain]} is {identity}")
                counts[domain] += 1
    return promises


def python(members):
    """The promises of a package's classes and functions, by their names."""
    promises = set()
    for name, member in members.items():
        promises.add(f"{name} exists")
        if inspect.isfunction(member):
            promises.update(_signature(name, member))
        elif inspect.isclass(member):
            for method, function in inspect.getmembers(member, inspect.isfunction):
                is_ours = function.__module__.split(".")[:2] == member.__module__.split(".")[:2]
                if is_ours and (method == "__init__" or not method.startswith("_")):
                    promises.update(_signature(f"{name}.{method}".removesuffix(".__init__"), function, skip=1))
    return promises


def _signature(name, function, skip=0):
    parameters = list(inspect.signature(function).parameters.values())[skip:]
    named = [p for p in parameters if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    for position, parameter in enumerate(named):
        if parameter.kind != parameter.KEYWORD_ONLY:
            yield f"{name} argument {position} is {parameter.name}"
        if parameter.kind != parameter.POSITIONAL_ONLY:
            yield f"{name} takes {parameter.name} by name"
    required = sum(parameter.default is parameter.empty for parameter in named)
    yield from (f"{name} can be called with {count} arguments" for count in range(required, len(named) + 1))


if __name__ == "__main__":
    # One process can import only one version of the package.
    from gnuradio import cazac

    print(*python({name: getattr(cazac, name) for name in [*cazac.__all__, "event_table"]}), sep="\n")
