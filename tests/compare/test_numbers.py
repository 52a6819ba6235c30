"""What someone entered is a change, and what arithmetic left is none."""

import random
import struct

import pytest
from support.values import case, changes, old_and_new, with_property, with_value


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("station-property", (412000, 412000.4)),
        ("money", (25000000, 25000020)),
        ("binary-set", (None, "0AB")),
        ("null-overrides-type", ("REI60", None)),
        ("big-integer-digits", (7000000000000000001, 7000000000000000002)),
        ("currency-own-unit", ({"value": 900, "unit": "EUR"}, {"value": 900, "unit": "USD"})),
    ],
)
def test_cases(ifcrev, fixtures, name, expected):
    assert old_and_new(ifcrev.json("diff", *case(fixtures, name))) == expected


# The type, a value, one that differs, one that does not, and how the change reads.
NUMBERS = [
    ("LENGTHMEASURE", "412000.", "412000.0002", "412000.00005", "412000 m -> 412000.0002 m"),
    ("LENGTHMEASURE", "412000.4", "412000.406", "412000.40625", "412000.4 m -> 412000.406 m"),
    ("MONETARYMEASURE", "25000000.", "25000000.01", "25000000.001", "25000000 -> 25000000.01"),
    ("MONETARYMEASURE", "1234567.89", "1234567.88", "1234567.875", "1234567.89 -> 1234567.88"),
    ("REAL", "16777217.", "16777216.", "16777217.0000001", "16777217 -> 16777216"),
    ("COUNTMEASURE", "20000001.", "20000002", "20000001", "20000001 -> 20000002"),
    ("TIMESTAMP", "1767600000.", "1767600001.", "1767600000", "1767600000 -> 1767600001"),
    ("REAL", "5412345.123", "5412345.623", "5412345.1234567", "5412345.123 -> 5412345.623"),
    ("AREAMEASURE", "12345.67", "12345.68", "12345.6712", "12345.67 m2 -> 12345.68 m2"),
    ("MASSMEASURE", "25000000.", "25000010.", "25000000.0312", "25000000 kg -> 25000010 kg"),
    ("VOLUMEMEASURE", "2160000200.", "2160000300.", "2160000256.", "200 m3 -> 2160000300 m3"),
    ("TIMEMEASURE", "31536000.", "31536001.", "31536000.000004", "31536000 s -> 31536001 s"),
    (
        "REAL",
        "9007199254740993.",
        "9007199254740992.",
        "9007199254740993",
        "9007199254740993 -> 9007199254740992",
    ),
    (
        "INTEGER",
        "18000000000000000001",
        "18000000000000000002",
        "+018000000000000000001",
        '"18000000000000000001" -> "18000000000000000002"',
    ),
    ("DURATION", "'P1DT90M'", "'PT25H30M'", "'P0Y0M1DT1H30M0S'", "P1DT90M -> PT25H30M"),
    ("TIME", "'09:00:00Z'", "'09:00:00.01Z'", "'09:00:00.00+00:00'", '-> "09:00:00.01Z"'),
    ("COMPOUNDPLANEANGLEMEASURE", "(5,3,0)", "(5,3,0,1)", "(5,3,0,0)", "-> (5, 3, 0, 1)"),
    ("BINARY", '"0AB"', '"0AC"', '"0ab"', '"0AB" -> "0AC"'),
]


@pytest.mark.parametrize(("kind", "value", "other", "same", "line"), NUMBERS)
def test_entered_or_noise(ifcrev, revised, tmp_path, kind, value, other, same, line):
    old = with_value(f"IFC{kind}({value})")
    assert revised(with_value(f"IFC{kind}({same})"), old=old)["objects"] == []
    report = revised(with_value(f"IFC{kind}({other})"), old=old)
    assert report["old"]["digest"] != report["new"]["digest"]
    assert line in ifcrev("diff", "old.ifc", "new.ifc", cwd=tmp_path).stdout


@pytest.mark.parametrize(
    "holder",
    [
        "IFCPROPERTYBOUNDEDVALUE('P',$,IFCLENGTHMEASURE({}),IFCLENGTHMEASURE(0.),$,$)",
        "IFCPROPERTYLISTVALUE('P',$,(IFCLENGTHMEASURE(1.),IFCLENGTHMEASURE({})),$)",
        "IFCPROPERTYENUMERATEDVALUE('P',$,(IFCLENGTHMEASURE({})),$)",
        "IFCPROPERTYTABLEVALUE('P',$,(IFCLENGTHMEASURE({})),(IFCREAL(1.)),$,$,$,$)",
        "IFCQUANTITYLENGTH('P',$,$,{},$)",
        "IFCQUANTITYWEIGHT('P',$,$,{},$)",
    ],
)
def test_every_holder_of_values(ifcrev, revised, tmp_path, holder):
    old = with_property(holder.format("412000."))
    assert revised(with_property(holder.format("412000.00003")), old=old)["objects"] == []
    assert len(changes(revised(with_property(holder.format("412000.04")), old=old))) == 1
    assert "412000.04" in ifcrev("diff", "old.ifc", "new.ifc", cwd=tmp_path).stdout
    assert "412000.04" in ifcrev("canon", "new.ifc", cwd=tmp_path).stdout


@pytest.mark.parametrize("kind", ["LENGTHMEASURE", "AREAMEASURE", "MASSMEASURE", "REAL"])
def test_single_precision_is_no_change(revised, kind):
    generator = random.Random(1)
    numbers = [10 ** generator.uniform(-3, 4) for _ in range(200)]
    numbers += [round(number, 3) for number in numbers]

    def listed(values):
        members = ",".join(f"IFC{kind}({value:.16E})" for value in values)
        return with_property(f"IFCPROPERTYLISTVALUE('P',$,({members}),$)")

    singles = [struct.unpack("f", struct.pack("f", number))[0] for number in numbers]
    report = revised(listed(singles), old=listed(numbers))
    assert (report["objects"], report["ignored"]) == ([], {"tolerance": 1})


def test_a_difference_late_in_a_long_list_is_shown(revised):
    def listed(last):
        return with_property(f"IFCPROPERTYLISTVALUE('P',$,({'IFCREAL(1.),' * 149}{last}),$)")

    [change] = changes(revised(listed("IFCREAL(3.)"), old=listed("IFCREAL(2.)")))
    assert (change["path"], change["old"], change["new"]) == ("ListValues[150]", 2, 3)


def test_a_wider_tolerance_hides_decimals_but_no_station(revised, tmp_path):
    (tmp_path / ".ifcrev.toml").write_text("[tolerance]\nrelative = 1e-3\n")
    for kind, count in [("AREA", 0), ("LENGTH", 1), ("MONETARY", 1)]:
        old, new = (with_value(f"IFC{kind}MEASURE({value})") for value in (120.5, 120.51))
        assert len(changes(revised(new, old=old))) == count


def test_a_property_without_a_value_matters_only_where_it_hides_one(ifcrev, fixtures, revised):
    without, hiding = (path.read_text() for path in case(fixtures, "null-overrides-type"))
    assert old_and_new(revised(without, old=hiding)) == (None, "REI60")
    report = revised(hiding.replace("VALUE('P',$,$", "VALUE('Q',$,$"), old=without)
    assert (report["objects"], report["ignored"]) == ([], {"same-value": 1})


def test_a_description_counts_where_the_property_takes_another_class(revised):
    old = with_property("IFCPROPERTYSINGLEVALUE('P','Tested',IFCLABEL('A'),$)")
    new = with_property("IFCPROPERTYENUMERATEDVALUE('P','Tested',(IFCLABEL('A')),$)")
    assert revised(new, old=old)["objects"] == []
    assert old_and_new(revised(new.replace("Tested", "Assumed"), old=old)) == ("Tested", "Assumed")


def test_a_description_that_changes_with_the_value(revised):
    old = with_property("IFCPROPERTYSINGLEVALUE('P','Tested',IFCLABEL('A'),$)")
    found = changes(revised(old.replace("'Tested',IFCLABEL('A')", "$,IFCLABEL('B')"), old=old))
    assert [(change["old"], change["new"]) for change in found] == [("A", "B"), ("Tested", None)]


def test_the_amount_of_a_cost_is_a_property(ifcrev, fixtures):
    [change] = changes(ifcrev.json("diff", *case(fixtures, "money")))
    assert change["kind"] == "property"
    assert (change["set"], change["name"]) == ("CostValues[1]", "AppliedValue")
