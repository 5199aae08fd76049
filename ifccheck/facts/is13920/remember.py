"""Measurements that several facts share."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from ifccheck.facts.subjects import In
from ifccheck.structure.members import Member

M = TypeVar("M", bound=Member)
T = TypeVar("T")


def once_each(measure: Callable[[In[M]], T]) -> Callable[[In[M]], T]:
    """Measure once for each member."""

    @wraps(measure)
    def remembered(it: In[M]) -> T:
        memo, key = it.scope.memo, (measure, it.member)
        if key not in memo:
            memo[key] = measure(it)
        result: T = memo[key]
        return result

    return remembered
