"""Currencies, and units of every kind."""

import math
import re

import pytest
from support.values import case, changes, old_and_new, project, with_value

EURO = "#10=IFCMONETARYUNIT('EUR');"
DOLLAR = "#11=IFCMONETARYUNIT('USD');"


def priced(amount, currency, unit="$"):
    value = f"IFCMONETARYMEASURE({amount})"
    return with_value(value, EURO, DOLLAR, unit=unit, units=f"#90,{currency}")


def test_the_projects_currency_is_said_once(revised):
    report = revised(priced("9.E2", "#11"), old=priced("900.0000001", "#10"))
    assert report["objects"] == []
    [change] = report["model"]
    assert (change["old"], change["new"]) == ({"MONETARYUNIT": "EUR"}, {"MONETARYUNIT": "USD"})


def test_an_amount_has_its_own_currency_or_the_projects(revised):
    old = priced(900, "#10")
    assert revised(priced(900, "#11", unit="#10"), old=old)["objects"] == []
    assert len(changes(revised(priced(900, "#11"), old=priced(900, "#10", unit="#10")))) == 1
    [change] = changes(revised(priced(901, "#10"), old=old))
    assert (change["old"], change["new"], change["unit"]) == (900, 901, "EUR")


@pytest.mark.parametrize("spelling", ["eur", r"\X2\20AC\X0\ ".strip()])
def test_a_currency_spelt_another_way(revised, spelling):
    report = revised(priced(900, "#10").replace("EUR", spelling), old=priced(900, "#10"))
    assert (report["model"], report["objects"]) == ([], [])


def test_a_cost_with_its_unit_beside_it(revised):
    def cost(value):
        return project(
            "#1=IFCCOSTITEM('0Item00000000000000000',$,$,$,$,$,$,(#2),$);",
            f"#2=IFCCOSTVALUE($,$,{value},$,$,$,$,$,$,$);",
            "#3=IFCMEASUREWITHUNIT(IFCMONETARYMEASURE(900.),#10);",
            "#4=IFCMEASUREWITHUNIT(IFCMONETARYMEASURE(900.),#11);",
            EURO,
            DOLLAR,
            units="#10",
        )

    old = cost("IFCMONETARYMEASURE(900.)")
    assert revised(cost("#3"), old=old)["objects"] == []
    assert len(changes(revised(cost("#4"), old=old))) == 1


def test_an_exchange_rate(revised):
    def at(rate):
        relationship = f"#12=IFCCURRENCYRELATIONSHIP($,$,#10,#11,{rate},$,$);"
        return project(EURO, DOLLAR, relationship, units="#10")

    report = revised(at(1.2), old=at(1.1))
    [change] = report["model"]
    assert change["path"] == "IfcCurrencyRelationship.ExchangeRate"
    assert (change["old"], change["new"]) == (1.1, 1.2)
    assert report["old"]["digest"] != report["new"]["digest"]


def converted(kind, name, factor, base, offset=None):
    """The unit #20."""
    unit = f"#23,.{kind}UNIT.,'{name}',#21"
    unit = f"({unit})" if offset is None else f"WITHOFFSET({unit},{offset})"
    return (
        f"#20=IFCCONVERSIONBASEDUNIT{unit};#21=IFCMEASUREWITHUNIT(IFCREAL({factor}),#22);"
        f"#22=IFCSIUNIT(*,.{kind}UNIT.,{base});#23=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);"
    )


def in_si(revised, value, *lines, **options):
    return old_and_new(revised(with_value(value, *lines, **options), old=with_value("$")))[1]


def test_a_rounded_degree(ifcrev, fixtures):
    report = ifcrev.json("diff", *case(fixtures, "degree-factor-rounded"))
    assert (report["model"], report["objects"]) == ([], [])
    assert report["old"]["digest"] == report["new"]["digest"]


@pytest.mark.parametrize(
    ("kind", "name", "factor", "base", "size"),
    [
        ("PLANEANGLE", "Winkel", 0.0174533, "$,.RADIAN.", math.pi / 180),
        ("PLANEANGLE", "degree", 0.01746, "$,.RADIAN.", 0.01746),
        ("AREA", "square foot", 0.0929, "$,.SQUARE_METRE.", 0.09290304),
        ("MASS", "bag", 454.0, "$,.GRAM.", 0.454),
        ("VOLUME", "cubic inch", 16390.0, ".MILLI.,.CUBIC_METRE.", 0.0254**3),
        ("LENGTH", "foot", 304.8, ".MILLI.,.METRE.", 0.3048),
        ("LENGTH", "foot", 0.3048006, "$,.METRE.", 1200 / 3937),
        ("LENGTH", "module", 0.305, "$,.METRE.", 0.305),
        ("MASS", "pound", 454.0, "$,.GRAM.", 0.45359237),
    ],
)
def test_a_customary_unit_has_its_exact_size(revised, kind, name, factor, base, size):
    unit = converted(kind, name, factor, base)
    assert in_si(revised, f"IFC{kind}MEASURE(1.)", unit, units="#20") == pytest.approx(size, 1e-12)


TEMPERATURE = "THERMODYNAMICTEMPERATURE"


@pytest.mark.parametrize(
    ("factor", "base", "offset"),
    [(1.8, "KELVIN", -459.67), (0.5556, "KELVIN", 459.67), (1.8, "DEGREE_CELSIUS", 32.0)],
)
def test_fahrenheit(revised, factor, base, offset):
    unit = converted(TEMPERATURE, "F", factor, f"$,.{base}.", offset)
    value = f"IFC{TEMPERATURE}MEASURE(212.)"
    assert in_si(revised, value, unit, unit="#20") == pytest.approx(373.15)


@pytest.mark.parametrize(("name", "count"), [("CoolingTemperatureDelta", 0), ("Temperature", 1)])
def test_a_difference_of_temperatures_has_no_offset(revised, name, count):
    def five(unit):
        line = f"#20=IFCSIUNIT(*,.{TEMPERATURE}UNIT.,$,.{unit}.);"
        return with_value(f"IFC{TEMPERATURE}MEASURE(5.)", line, units="#20", name=name)

    assert len(changes(revised(five("KELVIN"), old=five("DEGREE_CELSIUS")))) == count


def test_a_typed_difference_shows_in_another_unit(revised):
    def mass(value, prefix):
        line = f"#20=IFCSIUNIT(*,.MASSUNIT.,.{prefix}.,.GRAM.);"
        return with_value(f"IFCMASSMEASURE({value})", line, unit="#20")

    assert revised(mass(25000.01, "MEGA"), old=mass(25000012.0, "KILO"))["objects"] == []
    assert old_and_new(revised(mass(25000.01, "MEGA"), old=mass(25e6, "KILO"))) == (25e6, 25000010)


@pytest.mark.parametrize("value", ["IFCREAL(5.)", "IFCMASSMEASURE(5.)", "IFCLABEL('5')"])
def test_a_unit_that_converts_to_nothing(revised, value):
    def of(name, **options):
        line = f"#20=IFCCONTEXTDEPENDENTUNIT($,.MASSUNIT.,'{name}');"
        return with_value(value, line, **options)

    bags = of("bags", unit="#20")
    for other in of("pallets", unit="#20"), of("bags"):
        assert "bags" in str(old_and_new(revised(other, old=bags))[0])
    report = revised(of("pallets", units="#20"), old=of("bags", units="#20"))
    assert [(c["old"], c["new"]) for c in report["model"]] == [
        ({"MASSUNIT": "bags"}, {"MASSUNIT": "pallets"})
    ]


def test_derived_units_are_equal_by_their_dimensions(revised):
    def per(power, unit="#20"):
        return with_value(
            "IFCREAL(5.)",
            "#20=IFCDERIVEDUNIT((#21,#22),.USERDEFINED.,'Load');",
            f"#21=IFCDERIVEDUNITELEMENT(#23,1);#22=IFCDERIVEDUNITELEMENT(#90,{power});",
            "#23=IFCSIUNIT(*,.FORCEUNIT.,$,.NEWTON.);#24=IFCSIUNIT(*,.PRESSUREUNIT.,$,.PASCAL.);",
            unit=unit,
        )

    assert revised(per(-2), old=per(-2, "#24"))["objects"] == []
    assert len(changes(revised(per(-3), old=per(-2, "#24")))) == 1


def test_every_measure_of_the_schemas_has_a_unit(revised, shared):
    express = (shared / "schemas/express/IFC4X3_ADD2.exp").read_text()
    stems = re.findall(r"TYPE Ifc(\w+)Measure = ", express)
    lines = [
        f"#{100 + i}=IFCPROPERTYSINGLEVALUE('{stem}',$,IFC{stem.upper()}MEASURE(2.),$);"
        for i, stem in enumerate(stems)
    ]
    members = "".join(f",#{100 + i}" for i in range(len(stems)))
    new = with_value("$", *lines).replace("(#2)", f"(#2{members})")
    found = changes(revised(new, old=with_value("$")))
    assert len(found) == len(stems)
    assert {change["name"] for change in found if not change.get("unit")} == {
        *("Ratio", "PositiveRatio", "NormalisedRatio", "Count", "Numeric", "PH", "Descriptive"),
        *("SoundPowerLevel", "SoundPressureLevel", "CompoundPlaneAngle"),
        *("ContextDependent", "Monetary"),
    }
