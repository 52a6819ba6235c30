import pytest
from shape.draft import Draft
from support.html_page import Page


@pytest.fixture
def compared(ifcrev, tmp_path):
    """The HTML report on two drafts."""

    def write(old, new, *flags):
        paths = tmp_path / "old.ifc", tmp_path / "new.ifc"
        for path, draft in zip(paths, (old, new), strict=True):
            path.write_text(draft.text())
        return Page(ifcrev("diff", *paths, "--format", "html", *flags).stdout)

    return write


@pytest.fixture
def drawn(compared):
    """The drawing of an object of a draft, in a report in which everything is added."""

    def find(draft, name="part", *flags):
        return compared(Draft(draft.schema), draft, *flags).drawn(name)["new"]

    return find
