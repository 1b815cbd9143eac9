"""An exchanger solved from its differential equations, to compare closed forms with."""

import numpy as np
from scipy.linalg import expm


def marched(ntu, c, parallel, share=1.0):
    """Both temperatures at a share of the area, from the two differential equations themselves.

    The weaker stream is the hot one and enters at 1; the cold one enters at 0.
    """
    sign = 1 if parallel else -1
    slopes = ntu * np.array([[-1, 1], [sign * c, -sign * c]])
    across = expm(slopes)
    cold_at_start = 0 if parallel else -across[1, 0] / across[1, 1]
    return expm(share * slopes) @ [1, cold_at_start]
