"""Fixtures for the tests that go through `ifcrev audit`."""

import itertools
import json

import jsonschema
import pytest
from support.step_file import step_file


@pytest.fixture
def write(tmp_path):
    """Writes a model from its schema and the lines of its DATA section."""
    paths = (tmp_path / f"model-{number}.ifc" for number in itertools.count())

    def write_model(schema, *lines):
        path = next(paths)
        path.write_text(step_file(schema, lines))
        return path

    return write_model


@pytest.fixture(scope="session")
def audit(ifcrev, root):
    """Gives an audit's findings, having checked its form and its exit status."""
    form = jsonschema.Draft202012Validator(
        json.loads((root / "docs/audit.schema.json").read_text())
    )

    def run_audit(*arguments):
        run = ifcrev("audit", *arguments, "--format", "json", status=None)
        assert run.returncode in (0, 1), run.stderr
        report = json.loads(run.stdout)
        form.validate(report)
        findings = report["findings"]
        assert run.returncode == any(finding["severity"] == "error" for finding in findings)
        assert all(finding["count"] == len(finding["instances"]) for finding in findings)
        return findings

    return run_audit
