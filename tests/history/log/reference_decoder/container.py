"""As much of docs/log-format.md as finds and unpacks the versions of an intact log."""

from io import BytesIO
from typing import NamedTuple

from .notation import Document
from .records import decode_body


def varint(stream):
    value = shift = 0
    while (byte := stream.read(1)[0]) >= 128:
        value |= (byte & 127) << shift
        shift += 7
    return value | byte << shift


class Version(NamedTuple):
    base: int
    same_as: int
    changes: bytes
    data: bytes


def unpack(packed, base):
    """Gives the document and the bytes."""
    stream = BytesIO(packed)
    coding, units, size = (varint(stream) for _ in range(3))
    assert coding == 1, "only the strong coding is implemented"
    document = decode_body(stream.read(), size, base)
    text = document.text()
    assert len(text) == size
    if units == 0:
        return document, text
    stream, wide = BytesIO(text), bytearray()
    while stream.tell() < size:
        wide += varint(stream).to_bytes(2, "little" if units == 1 else "big")
    return document, bytes(wide)


class Log:
    """Skips the sums without checking them."""

    def __init__(self, content):
        assert content.startswith(b"\x89IFCLOG\n\1\0\0\0")
        stream = BytesIO(content[16:])
        self.versions, self.unpacked = {}, {0: (Document(), b"")}
        while head := stream.read(32):
            assert head.startswith(b"\xf5\xc1\xfeH")
            fields = (head[4:8], head[8:12], head[12:18], head[18:24])
            number, *sizes = (int.from_bytes(field, "little") for field in fields)
            metadata, changes, data = (stream.read(size + 8)[:size] for size in sizes)
            stream.read(32)
            after_digest = BytesIO(metadata[16:])
            _size, base, same_as = (varint(after_digest) for _ in range(3))
            self.versions[number] = Version(base, same_as, changes, data)

    def unpack(self, number):
        if number not in self.unpacked:
            version = self.versions[number]
            if version.same_as:
                return self.unpack(version.same_as)
            self.unpacked[number] = unpack(version.data, self.unpack(version.base)[0])
        return self.unpacked[number]

    def checkout(self, number):
        return self.unpack(number)[1]

    def changes(self, number):
        return unpack(self.versions[number].changes, Document())[1]
