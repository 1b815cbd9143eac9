"""A Rankine explorer as it is commonly written: interact, PropsSI and a new figure each time."""

from io import BytesIO

import matplotlib.pyplot as plt
import numpy as np
from CoolProp.CoolProp import PropsSI
from ipywidgets import interactive

plt.switch_backend("agg")


def draw(p_boiler: float = 42.0) -> None:
    p_high, p_low = p_boiler * 1e5, 3.5e3
    h1, s1 = (PropsSI(name, "P", p_low, "Q", 0, "Water") for name in "HS")
    h2 = PropsSI("H", "P", p_high, "S", s1, "Water")
    h3, s3 = (PropsSI(name, "P", p_high, "T", 673.15, "Water") for name in "HS")
    h4 = h3 - 0.8 * (h3 - PropsSI("H", "P", p_low, "S", s3, "Water"))
    s4, T4 = (PropsSI(name, "P", p_low, "H", h4, "Water") for name in "ST")

    figure, axes = plt.subplots(figsize=(6.4, 4), dpi=125, layout="tight")
    T = np.linspace(273.2, 647, 70)
    for quality in (0, 1):
        axes.plot(PropsSI("S", "T", T, "Q", quality, "Water") / 1e3, T, color="grey")
    s = np.linspace(500, 8000, 50)
    for p in (1e4, 1e5, 1e6, 1e7):
        axes.plot(s / 1e3, PropsSI("T", "P", p, "S", s, "Water"), color="lightgrey")
    heating = np.linspace(s1, s3, 50)
    T_heating = PropsSI("T", "P", p_high, "S", heating, "Water")
    axes.plot(np.r_[heating, s4, s1, s1] / 1e3, np.r_[T_heating, T4, T4, T_heating[0]])
    for label, point in zip(
        "1234", [(s1, T4), (s1, T_heating[0]), (s3, 673.15), (s4, T4)], strict=True
    ):
        axes.annotate(label, (point[0] / 1e3, point[1]))
    eta = (h3 - h4 - h2 + h1) / (h3 - h2)
    axes.set(xlabel="s (kJ/(kg K))", ylabel="T (K)", ylim=(270, 720), title=f"{eta:.1%}")
    figure.savefig(BytesIO(), format="png", bbox_inches="tight")  # as the inline backend does
    plt.close(figure)


def slider() -> object:
    return interactive(draw, p_boiler=(10.0, 200.0, 0.1)).children[0]
