"""The keyword ``seconds``, and the bounds that its error carries."""

import inspect
import time

import pytest
from covrad_testing import golay, random_code, random_matrix

import covrad
import covrad.spark


def test_every_question_takes_seconds():
    calls = [*vars(covrad).values(), *vars(covrad.spark).values()]
    calls += [method for _, method in inspect.getmembers(covrad.LinearCode)]
    taken = [inspect.signature(call).parameters for call in calls if inspect.isfunction(call)]
    questions = [names for names in taken if "memory" in names]
    assert len(questions) > 25
    assert all("seconds" in names for names in questions)


@pytest.mark.parametrize(
    ("ask", "quantity"),
    [
        (lambda s: random_code(62, 20).coset_leader_distribution(memory="64m", seconds=s), "R"),
        (lambda s: random_code(180, 90).minimum_distance(seconds=s), "d"),
        (lambda s: random_code(150, 75).distance(random_matrix(1, 150)[0], seconds=s), "distance"),
        (lambda s: random_code(90, 45).weight_distribution(seconds=s), None),
    ],
)
def test_the_limit_ends_the_work_with_bounds_on_what_was_asked(ask, quantity):
    start = time.monotonic()
    with pytest.raises(covrad.TooLargeError, match=r"0\.3 s") as raised:
        ask(0.3)
    assert time.monotonic() - start < 10
    bounds = raised.value.bounds
    assert (bounds and bounds.quantity) == quantity
    assert not quantity or f" <= {quantity} <= " in str(bounds)


def test_work_within_the_limit_is_answered():
    assert golay().covering_radius(seconds=60) == golay().covering_radius(seconds=float("inf")) == 3
    with pytest.raises(ValueError, match="seconds"):
        golay().covering_radius(seconds=-1)


def test_a_keyword_that_a_question_does_not_take_is_refused():
    for keyword in "checkpoint", "algorithm", "second":
        with pytest.raises(TypeError, match=rf"distance\(\) got an unexpected .* '{keyword}'"):
            golay().distance([0] * 23, **{keyword: "x"})
