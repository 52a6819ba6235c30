import pytest


@pytest.fixture
def report(ifcrev, written):
    return lambda old, new, *flags: ifcrev.json("diff", *written(old, new), *flags)
