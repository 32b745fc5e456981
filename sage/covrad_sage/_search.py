"""The search for short covering codes, with Sage's codes and fields."""

from typing import Any

import covrad

from ._conversion import from_sage, to_sage
from ._sage import SageCode


def search(
    redundancy: int, radius: int, q: Any = None, *, start: SageCode = None, **options: Any
) -> SageCode:
    r"""
    Return the shortest code found with that redundancy, and that covering radius or less.

    Its length is an upper bound: a shorter code may exist. The exception of an interrupt carries
    the shortest code so far as its attribute ``best``.

    INPUT:

    - ``redundancy`` -- the length less the dimension

    - ``radius`` -- the most that the covering radius may be

    - ``q`` -- (default: the field of ``start``, or 2) the order of the field

    - ``start`` -- (optional) a linear code of this radius to improve on, or to lift if its
      redundancy is smaller by a multiple of the radius

    - ``options`` -- ``seconds``, ``length``, ``seed``, ``threads``, ``progress``, as for
      :func:`covrad.search`

    EXAMPLES::

        sage: from covrad_sage import covering_radius, search
        sage: C = search(4, 2, 4, length=9); C
        [9, 5] linear code over GF(4)
        sage: covering_radius(C)
        2
    """
    field = None
    if q is not None:
        options["q"] = q
    if start is not None:
        options["start"] = from_sage(start)
        field = start.base_field()
    try:
        return to_sage(covrad.search(redundancy, radius, **options), field)
    except BaseException as failure:
        if "best" in vars(failure):
            vars(failure)["best"] = to_sage(vars(failure)["best"], field)
        raise
