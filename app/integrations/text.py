"""Decodes uploaded text files, however they were saved."""

import codecs
import re


class FileError(ValueError):
    """A file cannot be read. The message names the place and the cause."""


_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


_STRAY = re.compile("[\udc80-\udcff]")


def decode(data: bytes, code_page: str | None = None) -> str:
    """Unicode by its byte-order mark or its zero bytes, else UTF-8, else `code_page` or Windows-1252."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and data[:64].count(0) > len(data[:64]) // 3:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise FileError(f"The file begins as {encoding.upper()}, but byte {error.start} is not.") from None
        text = _legacy(data.removeprefix(codecs.BOM_UTF8), code_page)
    return text.lstrip("\ufeff").rstrip("\x1a\x00")


def _legacy(data: bytes, code_page: str | None) -> str:
    if code_page is None:
        # Byte by byte, since a file may be UTF-8 but for something pasted into it.
        text = data.decode(errors="surrogateescape")
        return _STRAY.sub(lambda found: bytes([ord(found[0]) & 0xFF]).decode("cp1252", errors="replace"), text)
    try:
        return data.decode(code_page)
    except UnicodeDecodeError as error:
        raise FileError(f"Byte {error.start} of the file is not {code_page}.") from None
    except (LookupError, ValueError):
        raise FileError(f"{code_page!a} is not a known encoding, such as cp1251 or gbk.") from None
