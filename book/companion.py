"""What the chapters share that is not physics: a guard on the numbers in their text."""

from decimal import Decimal


def quoted(text: str, value: float) -> None:
    """Fail unless `value` rounds to `text`, a number that the chapter's prose quotes."""
    last_digit = 10.0 ** int(Decimal(text).as_tuple().exponent)
    # The 1% beyond a half lets a value on the boundary round either way on another machine.
    if not abs(float(value) - float(text)) <= 0.505 * last_digit:
        raise AssertionError(
            f"The text says {text}, but the cells now give {float(value):.6g}. "
            f"That is to be expected if you have changed a parameter."
        )
