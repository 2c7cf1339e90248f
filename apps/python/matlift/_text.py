"""Python's values as the text of a file's cells and of the program's flags."""
import os
import re
import unicodedata
from collections.abc import Collection, Hashable
from decimal import Decimal
from fractions import Fraction
from numbers import Real

from ._errors import InputError

#: The ways in which a whole number of another type than int may print.
WHOLE = re.compile(r"-?\d+(\.0+|(\.\d+)?[eE]\+\d\d?)")


def spell(value: object) -> str:
    """The cell that holds a value: empty if it is missing, and a float's shortest decimal.

    Equal numbers are spelt alike whatever their types, since they may be nodes.
    """
    if isinstance(value, str):
        return str.__str__(value)
    if isinstance(value, tuple):
        return f"({', '.join(repr(str(it)) if isinstance(it, str) else spell(it) for it in value)})"
    if isinstance(value, Fraction):
        places = value.denominator.bit_length()
        scaled = value * 10**places
        if value.denominator > 1 and scaled.denominator == 1:
            whole, part = divmod(abs(scaled.numerator), 10**places)
            return f"{'-' * (value < 0)}{whole}.{part:0{places}}".rstrip("0")
    text = str(value)
    if isinstance(value, (Real, Decimal)) and WHOLE.fullmatch(text):
        number = Decimal(text)
        text = str(int(number)) if number == int(number) and abs(number) < 2**53 else text
    return "" if text in ("None", "nan", "NaN", "<NA>", "NaT") else text


def flag_text(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, (list, tuple)):
        return ",".join(map(spell, value))
    return os.fsdecode(value) if isinstance(value, os.PathLike) else spell(value)


def exact(keyword: str, value: object) -> Fraction:
    try:
        return Fraction(spell(value))
    except (ValueError, ZeroDivisionError):
        raise InputError(f"{keyword}={value!r} is not a finite number; give one") from None


def count(keyword: str, value: object, least: int) -> int:
    number = exact(keyword, value)
    if number.denominator != 1 or not least <= number < 2**32:
        raise InputError(f"{keyword}={value!r} is out of range; give a whole number from {least}")
    return int(number)


def node_names(nodes: Collection[Hashable]) -> dict[Hashable, str]:
    """A name for each node. Nodes that print alike, as 1 and "1" do, must stay apart."""
    if all(type(node) is int for node in nodes):
        return dict(zip(nodes, map(str, nodes)))
    names: dict[str, Hashable] = {}
    copies: dict[str, int] = {}
    for node in nodes:
        name = plain = unicodedata.normalize("NFC", " ".join(str(node).split())) or repr(node)
        while name in names:
            copies[plain] = copies.get(plain, 1) + 1
            name = f"{plain} ({copies[plain]})"
        names[name] = node
    return dict(zip(names.values(), names))
