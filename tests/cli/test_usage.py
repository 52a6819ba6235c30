"""The command line as someone meets it who has only --help."""

import os
import pty
import re
import shlex
import shutil
import subprocess

import pytest
from support.hut import hut


@pytest.fixture(scope="module")
def helps(ifcrev):
    """The help of every command, by its words."""
    found, pending = {}, [()]
    while pending:
        words = pending.pop()
        found[words] = ifcrev(*words, "--help").stdout
        pending += [(*words, row.split()[0]) for row in section(found[words], "Commands")]
    return found


def section(text, title):
    rows = re.search(rf"^{title}:\n((?:  .*\n)+)", text, re.M)
    return re.findall(r"^  (\S.*)", rows[1], re.M) if rows else []


def test_version(ifcrev):
    assert re.fullmatch(r"ifcrev \d+\.\d+\.\d+\n", ifcrev("--version").stdout)


def test_help_can_be_asked_for_in_three_ways(ifcrev, helps):
    assert ifcrev("help", "git", "log").stdout == helps["git", "log"]
    assert ifcrev("git", "log", "-h").stdout == helps["git", "log"]


def test_every_command_has_examples_that_parse(ifcrev, helps, tmp_path):
    nowhere = {"cwd": tmp_path, "env": os.environ | {"PATH": "", "HOME": str(tmp_path)}}
    for words, text in helps.items():
        examples = [line for line in section(text, "Examples") if line.startswith("ifcrev ")]
        assert examples, words
        for example in examples:
            arguments = shlex.split(re.split(" [|>] ", example)[0], comments=True)[1:]
            run = ifcrev(*arguments, status=None, input="", **nowhere)
            assert run.returncode in (0, 2), example
            assert "usage:" not in run.stderr, example


def test_a_flag_is_spelt_the_same_everywhere(helps):
    spellings = {}
    for text in helps.values():
        for label in (row.split("  ")[0] for row in section(text, "Flags")):
            for flag in re.findall(r"(?<!\w)--?[a-z][\w-]*", label):
                assert spellings.setdefault(flag, label) == label


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("", "Commands:"),
        ("git", "Commands:"),
        ("dif a b", 'did you mean "diff"?'),
        ("blame a b", '"git blame"'),
        ("git instal", 'did you mean "install"?'),
        ("schema show IFC4X3_AD2 IfcWall", 'did you mean "IFC4X3_ADD2"?'),
        ("schema show ifc4 IfcWal", 'did you mean "IfcWall"?'),
        ("hash a --object", 'did you mean "--objects"?'),
        ("hash a --json", 'did you mean "--format json"?'),
        ("hash a --format jsno", 'did you mean "json"?'),
        ("hash a --format", "--format needs a value"),
        ("hash a --format=", "--format needs a value"),
        ("hash a -o", "--output needs a value"),
        ("hash a --objects=no", "--objects takes no value"),
        ("hash a --objects=no --format", "--objects takes no value"),
        ("hash", "MODEL is missing"),
        ("hash a b", '"b" is one argument too many'),
        ("hash a --limit nestng=5", 'did you mean "nesting"?'),
        ("hash a --limit nesting=-1", "whole number"),
        ("hash a --limit unpacked-size=99999999999T", "whole number"),
        ("hash a --threads many", "--threads"),
        ("hash a --encoding none-such", "none-such"),
        ("diff a b --tolerance 3", "--tolerance"),
        ("diff - -", "both be standard input"),
        ("\x1b[2J", "\\u001b[2J"),
    ],
)
def test_a_mistake_is_status_2_with_a_remedy(ifcrev, words, message):
    run = ifcrev(*words.split(), status=2, input="")
    assert message in run.stderr
    assert run.stdout == ""


def test_a_limit_can_be_lowered(ifcrev):
    run = ifcrev("hash", "-", "--limit", "instances=3", input=hut(), status=2)
    assert "--limit instances" in run.stderr


@pytest.mark.parametrize(("name", "is_json"), [("out.JSON", True), ("out.html", False)])
def test_the_name_of_the_output_chooses_among_the_commands_formats(ifcrev, tmp_path, name, is_json):
    assert ifcrev("hash", "-", "-o", tmp_path / name, input=hut()).stdout == ""
    assert (tmp_path / name).read_text().startswith("{") == is_json


def test_progress_shows_on_a_terminal_and_is_wiped(ifcrev):
    ours, terminal = pty.openpty()
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": terminal}
    environment = os.environ | {"TERM": "xterm"}
    with subprocess.Popen([ifcrev.path, "hash", "-"], env=environment, **pipes) as child:
        shown = os.read(ours, 4096)
        child.communicate(hut().encode())
    os.write(terminal, b".")
    while not shown.endswith(b"."):
        shown += os.read(ours, 4096)
    os.close(ours)
    os.close(terminal)
    assert b"reading " in shown
    assert shown.endswith(b"\r\x1b[K.")


def test_the_man_page_has_every_command_and_is_sound(ifcrev, helps):
    if not shutil.which("groff"):
        pytest.skip("groff is not installed")
    command = ["groff", "-man", "-ww", "-Tascii", "-P-cbu"]
    page = subprocess.run(command, input=ifcrev("manual").stdout, capture_output=True, text=True)
    assert page.stderr == ""
    for words in helps:
        assert " ".join(["ifcrev", *words]) in page.stdout


@pytest.mark.parametrize("shell", ["bash", "fish"])
@pytest.mark.parametrize(
    ("line", "word"),
    [
        ("ifcrev git bl", "blame"),
        ("ifcrev hash a --ob", "--objects"),
        ("ifcrev diff --format m", "markdown"),
    ],
)
def test_completion(ifcrev, shell, line, word):
    if not shutil.which(shell):
        pytest.skip(f"{shell} is not installed")
    words = line.split()
    ask = {
        "bash": f"COMP_WORDS=({line}); COMP_CWORD={len(words) - 1}\n"
        f'_ifcrev ifcrev {words[-1]} {words[-2]}; echo "${{COMPREPLY[@]}}"',
        "fish": f"complete -C '{line}' | cut -f1",
    }
    script = ifcrev("completion", shell).stdout + ask[shell]
    assert subprocess.check_output([shell, "-c", script], text=True).split() == [word]


def test_the_zsh_completion_loads(ifcrev):
    if not shutil.which("zsh"):
        pytest.skip("zsh is not installed")
    script = f"autoload compinit; compinit -u -D\n{ifcrev('completion', 'zsh').stdout}"
    assert subprocess.check_output(["zsh", "-fc", script + "echo $_comps[ifcrev]"]) == b"_ifcrev\n"
