"""The README and the manual show commands that run, and output that those commands give.

In a page's `sh` blocks, each ifcrev command is run. Each block without a language is a part of
what they print, in which a line `...` stands for any lines.
"""

import gzip
import re
import shlex
import shutil

import pytest

BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.M | re.S)
COMMAND = re.compile(r"(?:^|&& )(?:build/)?ifcrev (.*)", re.M)
PAGES = ["reviewing", "git", "audit", "history", "policies", "html-report", "schemas"]
# The files that the pages name, and the fixtures that stand for them.
FILES = {
    "v1.ifc": "building/v1.ifc",
    "v2.ifc": "building/v2.ifc",
    "house-rev-b.ifc": "building/v1.ifc",
    "delivery-03/station.ifc": "building/v1.ifc",
    "delivery-04/station.ifc": "building/v2.ifc",
    "footbridge-4x2.ifc": "migration/footbridge-4x2.ifc",
    "footbridge-4x3.ifc": "migration/footbridge-4x3.ifc",
}


@pytest.fixture
def project(repository, fixtures):
    """A repository with two commits of house.ifc, and the other files beside it."""
    for version in ("v1", "v2"):
        model = fixtures / "building" / f"{version}.ifc"
        repository.commit(version, model.read_bytes(), "house.ifc")
    for name, fixture in FILES.items():
        repository.write((fixtures / fixture).read_bytes(), name)
    house = (repository / "house.ifc").read_bytes()
    repository.write(house[: len(house) // 2], "broken.ifc")
    repository.write(gzip.compress(house), "house.ifc.gz")
    shutil.copytree(fixtures, repository / "fixtures")
    return repository


def blocks(page, language):
    return [body for each, body in BLOCK.findall(page.read_text()) if each == language]


def output_of(project, command):
    words = shlex.split(command, comments=True)
    run = project.ifcrev(*words, status=None)
    found_faults = run.returncode == 1 and words[0] in ("audit", "check")
    assert run.returncode == 0 or found_faults, f"{command}: {run.stderr}"
    if "-o" in words:
        assert (project / words[words.index("-o") + 1]).stat().st_size > 0
    else:
        assert run.stdout, command
    return run.stdout


def has_excerpt(output, excerpt):
    parts = re.split(r"^\.\.\.\n", excerpt, flags=re.M)
    return re.search("^" + r"(?:.*\n)*?".join(map(re.escape, parts)), output, re.M) is not None


@pytest.mark.parametrize("name", ["README.md", *(f"docs/{page}.md" for page in PAGES)])
def test_commands_run_and_print_what_the_page_shows(project, root, name):
    page = root / name
    project.write("".join(blocks(page, "toml")), "policy.toml")
    commands = COMMAND.findall("".join(blocks(page, "sh")))
    assert commands
    outputs = [output_of(project, command) for command in commands]
    for excerpt in blocks(page, ""):
        assert any(has_excerpt(output, excerpt) for output in outputs), excerpt


def test_the_example_of_a_configuration_is_obeyed(project, root):
    [settings] = blocks(root / "docs/configuration.md", "toml")
    project.write(settings, ".ifcrev.toml")
    lifted = (project / "v1.ifc").read_text().replace("((0.,0.,7200.))", "((0.,0.,7200.3))")
    project.write(lifted, "v2.ifc")
    assert project.json("diff", "v1.ifc", "v2.ifc")["objects"] == []
    assert project.json("diff", "v1.ifc", "v2.ifc", "--config", "/dev/null")["objects"] != []
