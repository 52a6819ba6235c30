"""A model of one wall, for comparing single values."""

from support.step_file import step_file

WALL = "#1=IFCWALL('0Wall00000000000000000',$,'Wall',$,$,$,$,$,$);"
METRE = "#90=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);"


def project(*lines, units="#90", schema="IFC4"):
    """#90 is the metre."""
    return step_file(
        schema,
        [
            "#92=IFCPROJECT('0Project00000000000000',$,'Project',$,$,$,$,$,#91);",
            f"#91=IFCUNITASSIGNMENT(({units}));",
            METRE,
            *lines,
        ],
    )


def with_property(definition, *lines, units="#90"):
    return project(
        WALL,
        f"#2={definition};",
        "#3=IFCPROPERTYSET('1Set000000000000000003',$,'Set',$,(#2));",
        "#4=IFCRELDEFINESBYPROPERTIES('1Rel000000000000000004',$,$,$,(#1),#3);",
        *lines,
        units=units,
    )


def with_value(value, *lines, unit="$", units="#90", name="P"):
    return with_property(f"IFCPROPERTYSINGLEVALUE('{name}',$,{value},{unit})", *lines, units=units)


def case(fixtures, name):
    """The two files of a folder in fixtures/cases."""
    return fixtures / "cases" / name / "old.ifc", fixtures / "cases" / name / "new.ifc"


def changes(report):
    """Those of all objects."""
    return [change for entry in report["objects"] for change in entry["changes"]]


def old_and_new(report):
    [change] = changes(report)
    return change["old"], change["new"]
