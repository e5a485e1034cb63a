import ensemble
import numpy as np
import pytest
from verdicts import verdict


def test_a_stored_member_of_the_ensemble_is_what_the_code_gives():
    stored = ensemble.load()
    assert stored.pop("seed").tolist() == list(range(20))
    member = {name: values[7] for name, values in stored.items()}
    assert ensemble.measure(7) == pytest.approx(member, rel=2e-3)


@pytest.mark.parametrize(
    ("paper", "claim", "expected"),
    [
        ("2", "about", "consistent"),
        ("2.0", "about", "different"),
        ("3", "above", "different"),
        ("1", "above", "consistent"),
        ("2", "below", "different"),
        ("9", "calibrated", "calibrated"),
    ],
)
def test_verdicts_follow_the_stated_rule(paper, claim, expected):
    assert verdict(paper, claim, np.array([2.3, 2.8])) == expected
