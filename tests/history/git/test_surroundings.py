"""Hooks, aliases, linked working trees and shallow clones."""

import json
import shlex

import pytest
from support.repository import Repository


@pytest.fixture
def model(fixtures):
    return (fixtures / "input" / "shed.ifc").read_text("utf-8")


@pytest.fixture
def twins(repository, model):
    """Has two files of one name, each with its own history."""
    repository.commit("top", model.replace("'Roof'", "'Top'"), "m.ifc")
    repository.commit("sub 1", model, "sub/m.ifc")
    repository.commit("sub 2", model.replace("'Roof'", "'Lid'"), "sub/m.ifc")
    return repository


def beside(repository, name, **variables):
    folder = repository.folder.parent / name
    return Repository(folder, repository.command, repository.environment | variables)


@pytest.fixture
def linked(twins):
    twins.git("worktree", "add", "--quiet", "../linked")
    return beside(twins, "linked")


def through_alias(repository, command, before="", folder="."):
    alias = f"alias.x=!{before}{shlex.quote(str(repository.command.path))} {command}"
    return json.loads(repository.git("-C", folder, "-c", alias, "x", "--format", "json"))


def messages(listing, key="commits"):
    return [entry["message"] for entry in listing[key]]


def test_alias_in_a_linked_working_tree(linked):
    assert messages(through_alias(linked, "git log sub/m.ifc")) == ["sub 2", "sub 1"]
    blame = through_alias(linked, "git blame sub/m.ifc Lid")
    assert messages(blame, "events") == ["sub 2", "sub 1"]
    imported = through_alias(linked, "history import x.ifclog sub/m.ifc")
    assert messages(imported, "versions") == ["sub 1", "sub 2"]


def test_alias_that_goes_to_the_users_folder(linked):
    where = {"before": 'cd "$GIT_PREFIX" && ', "folder": "sub"}
    assert messages(through_alias(linked, "git log m.ifc", **where)) == ["sub 2", "sub 1"]
    assert messages(through_alias(linked, "git log ../m.ifc", **where)) == ["top"]
    assert through_alias(linked, "diff HEAD:./m.ifc m.ifc", **where)["objects"] == []


@pytest.mark.parametrize("work_tree", [{}, {"GIT_WORK_TREE": "."}])
def test_relative_variables_as_in_a_hook(twins, work_tree):
    hook = beside(twins, "work", GIT_DIR=".git", GIT_INDEX_FILE=".git/index", **work_tree)
    assert messages(hook.json("git", "log", "sub/m.ifc")) == ["sub 2", "sub 1"]
    assert messages(hook.json("git", "log", "m.ifc", cwd="sub")) == ["sub 2", "sub 1"]
    assert hook.json("diff", ":./m.ifc", "m.ifc", cwd="sub")["objects"] == []
    hook.ifcrev("git", "install", cwd="sub")
    assert "diff=ifcrev" in (twins / ".git/info/attributes").read_text()


@pytest.mark.parametrize("name", ["other", "work/inner"])
def test_file_of_another_repository(twins, model, name):
    twins.git("init", "--quiet", f"../{name}")
    other = beside(twins, name)
    other.commit("elsewhere", model, "m.ifc")
    hook = beside(twins, "work", GIT_DIR=str(twins / ".git"))
    assert messages(hook.json("git", "log", other / "m.ifc")) == ["elsewhere"]


def test_repository_that_only_the_variables_name(twins):
    (twins / ".git").rename(twins / "../store.git")
    named = beside(twins, "work", GIT_DIR="../store.git", GIT_WORK_TREE=str(twins.folder))
    assert messages(named.json("git", "log", "sub/m.ifc")) == ["sub 2", "sub 1"]


def test_hook_of_a_bare_repository(twins):
    twins.git("clone", "--quiet", "--bare", ".", "../bare.git")
    hook = beside(twins, "bare.git", GIT_DIR=".")
    assert messages(hook.json("git", "log", "sub/m.ifc")) == ["sub 2", "sub 1"]


def test_drivers_in_a_linked_working_tree(linked, model):
    linked.ifcrev("git", "install")
    linked.write(model, "sub/m.ifc")
    assert '"Lid" -> "Roof"' in linked.git("-C", "sub", "diff")
    assert 'IfcRoof "Lid"' in linked.git("-C", "sub", "show")


def clone_of(repository, depth):
    repository.git("clone", "--quiet", f"--depth={depth}", repository.folder.as_uri(), "../clone")
    return beside(repository, "clone")


def test_shallow_clone(twins):
    clone = clone_of(twins, 1)
    for command in (["git", "blame", "sub/m.ifc", "Lid"], ["git", "log", "sub/m.ifc"]):
        text = clone.ifcrev(*command).stdout
        assert "added" not in text and "shallow" in text and "git fetch --unshallow" in text
        assert "git fetch --unshallow" in clone.json(*command)["warnings"][0]
    (event,) = clone.json("git", "blame", "sub/m.ifc", "Lid")["events"]
    assert (event["status"], event["shallow"]) == ("present", True)
    assert "shallow" in clone.ifcrev("hash", "HEAD~1:sub/m.ifc", status=2).stderr

    command = ("history", "import", "x.ifclog", "sub/m.ifc")
    assert "git fetch --unshallow" in clone.json(*command)["warnings"][0]
    clone.git("fetch", "--quiet", "--unshallow")
    again = clone.json(*command)
    assert again["versions"] == [] and "import into a new log" in again["warnings"][0]


def test_shallow_clone_with_all_of_the_files_history(twins, model):
    twins.commit("late", model, "late.ifc")
    blame = clone_of(twins, 2).json("git", "blame", "late.ifc", "Roof")
    assert ([event["status"] for event in blame["events"]], blame["warnings"]) == (["added"], [])


def test_import_can_keep_an_unreadable_commit(repository, model):
    for text in (model, model[:2000], model.replace("'Roof'", "'Lid'")):
        repository.commit("next", text)
    assert "--keep-unreadable" in repository.ifcrev("history", "import", "a", "hut.ifc").stderr
    versions = repository.json("history", "import", "b", "hut.ifc", "--keep-unreadable")["versions"]
    assert [(v["unreadable"] is None, v["since"]) for v in versions] == [
        (True, 0),
        (False, 1),
        (True, 1),
    ]
