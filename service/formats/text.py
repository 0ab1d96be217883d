"""Finds the encoding of a text."""

import codecs

from service.faults import refusal

# UTF-32 first, as its little-endian mark starts like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODE_PAGES = {f"windows-{number}": f"cp{number}" for number in range(1250, 1259)}


def decode(body: bytes, content_type: str = "") -> str:
    """UTF-8, UTF-16 and UTF-32 show in the bytes. Anything else is the declared code page, or Windows-1252."""
    encoding = next((name for mark, name in _MARKS if body.startswith(mark)), None) or _unmarked_utf_16(body)
    if encoding is None:
        try:
            # Passing surrogates keeps broken UTF-8 from being taken for a code page.
            body.decode("utf-8", "surrogatepass")
            encoding = "utf-8"
        except UnicodeDecodeError:
            charset = content_type.lower().partition("charset=")[2].partition(";")[0].strip('" ')
            encoding = _CODE_PAGES.get(charset, "cp1252")
    try:
        return body.decode(encoding)
    except UnicodeDecodeError as error:
        message = f"The text is not valid {encoding.removesuffix('-sig')} at byte {error.start}. Save it as UTF-8."
        raise refusal("", "malformed_body", message) from None


def _unmarked_utf_16(body: bytes) -> str | None:
    """Latin text in UTF-16 has a zero in every other byte."""
    start = body[:200]
    if start.count(0) * 3 <= len(start):
        return None
    return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
