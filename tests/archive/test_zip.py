"""Zip archives as other writers make them, built here byte by byte."""

import struct
import zlib

import pytest

SEE_ZIP64 = 0xFFFFFFFF
TIME_FIELD = struct.pack("<HHBI", 0x5455, 5, 1, 0)


def zstd(content):
    block = struct.pack("<I", len(content) << 3 | 1)[:3]
    return b"\x28\xb5\x2f\xfd\xa0" + struct.pack("<I", len(content)) + block + content


def archive(content, names=(b"a.ifc",), start=b"", method=0, wide=(), disks=None, count=None):
    """All names share one entry. `wide` lists the fields that stand in the Zip64 field, and
    `disks` asks for a Zip64 end record."""
    packed = zstd(content) if method == 93 else content
    true = {"size": len(content), "packed": len(packed), "offset": len(start)}
    short = {key: SEE_ZIP64 if key in wide else value for key, value in true.items()}
    extra = b"".join(struct.pack("<Q", true[key]) for key in true if key in wide)
    extra = TIME_FIELD + (struct.pack("<HH", 1, len(extra)) + extra if wide else b"") + TIME_FIELD
    fields = struct.pack(
        "<3H4I", 45, 0, method, 0, zlib.crc32(content), short["packed"], short["size"]
    )
    body = start + b"PK\3\4" + fields + struct.pack("<HH", len(names[0]), 0) + names[0] + packed
    directory = b""
    for name in names:
        rest = struct.pack("<5H2I", len(name), len(extra), 0, 0, 0, 0, short["offset"])
        directory += b"PK\1\2\x2d\0" + fields + rest + name + extra
    count = len(names) if count is None else count
    place = (count, count, len(directory), len(body))
    body += directory
    if disks is not None:
        locator = b"PK\6\7" + struct.pack("<IQI", 0, len(body), disks)
        body += b"PK\6\6" + struct.pack("<Q2H2I4Q", 44, 45, 45, 0, 0, *place) + locator
        place = (0xFFFF, 0xFFFF, SEE_ZIP64, SEE_ZIP64)
    return body + b"PK\5\6" + struct.pack("<4H2IH", 0, 0, *place, 0)


EVERY_FIELD = ("size", "packed", "offset")
FORMS = {
    "split marker": lambda model: archive(model, start=b"PK\7\x08"),
    "marker of one part": lambda model: archive(model, start=b"PK00"),
    "marker that offsets omit": lambda model: b"PK\7\x08" + archive(model),
    "marker before Zip64": lambda model: b"PK00" + archive(model, wide=EVERY_FIELD, disks=1),
    "Zip64 sizes": lambda model: archive(model, wide=("size", "packed")),
    "Zip64 offset": lambda model: archive(model, wide=("offset",)),
    "Zip64 throughout": lambda model: archive(model, wide=EVERY_FIELD, disks=1),
    "Zip64 on no disk": lambda model: archive(model, disks=0),
    "zstd": lambda model: archive(model, method=93),
    "count that overflowed": lambda model: archive(model, count=0),
    "padded": lambda model: archive(model) + bytes(100_000),
}


@pytest.fixture
def model(fixtures):
    return fixtures / "bridge" / "v1.ifc"


@pytest.fixture
def compare(ifcrev, model):
    def run(content, status):
        arguments = ("diff", model, "-", "--exit-code")
        return ifcrev(*arguments, input=content, encoding=None, status=status).stderr.decode()

    return run


@pytest.mark.parametrize("form", FORMS)
def test_is_read(compare, model, form):
    assert compare(FORMS[form](model.read_bytes()), status=0) == ""


def test_first_of_several_parts_is_cut_off(compare, model):
    part = archive(model.read_bytes(), start=b"PK\7\x08")[:1000]
    assert "damaged or cut off" in compare(part, status=2)


def test_overlapping_entries_are_refused(compare, model):
    content = archive(model.read_bytes(), names=(b"a.ifc", b"b.txt", b"c.txt"))
    assert "zip archive is damaged" in compare(content, status=2)


def test_name_in_a_legacy_encoding(compare):
    content = archive(b"", names=(b"Br\xfccke.ifc",), method=9)
    assert "Brücke.ifc uses the compression method Deflate64" in compare(content, status=2)
