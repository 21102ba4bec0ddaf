"""Measured hours, which stand in for a rule while they last."""

from typing import Annotated

import numpy as np
from pydantic import Field

from retrofit_lca.model.base import Value
from retrofit_lca.model.climate import HOURS, Floats

Reading = Annotated[float, Field(ge=-1000, le=1000)]


class Log(Value):
    """A value for each hour from `first_hour`, which is 0 for the first of the year. None keeps the usual rule."""

    first_hour: Annotated[int, Field(ge=0, lt=HOURS)] = 0
    values: Annotated[tuple[Reading | None, ...], Field(min_length=1, max_length=HOURS)]

    def over(self, usual: Floats | float) -> Floats:
        """The year's hours. A log that runs past December goes on in January."""
        logged = np.full(HOURS, np.nan)
        logged[(self.first_hour + np.arange(len(self.values))) % HOURS] = np.array(self.values, dtype=float)
        return np.where(np.isnan(logged), usual, logged)
